import type { Document, Element } from 'domhandler';
import { matcherOf, mayBeName } from '../../filters/element-match.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { TrackingLevel } from '../../model/tracking/tracker.js';
import { GuessTiming } from '../../parser/input/sniffer.js';
import type { Input, Source } from '../../parser/input/sources.js';
import type { XmlBalancer } from '../../parser/xml/balancer.js';
import { ALL_STAGES, withLeadingFilters } from '../../pipeline/all-stages.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { DocumentCollector, ElementCollector } from './collector.js';
import { DelimiterSplitter } from './delimiter-splitter.js';
import { HtmlSplitter, RecordUnit } from './html-splitter.js';
import { type RecordOptions, splitRecordOptions } from './options.js';
import { RestartingPipeline } from './restarting-pipeline.js';
import { XmlDocumentFilter } from './xml-document-filter.js';

const LOOSE_TEXT = 'Left out text that stands between records';
/** Matches that may be complete while a page's `meta` is still to come. */
const IN_HEAD = /^(head|title|meta|link|base|script|style|noscript|template)(?![^.:])/i;

/**
 * The records of a source as domhandler nodes: its top-level elements, those that `match`, or whole documents. Each is
 * delivered as soon as it is complete, and then forgotten. Leaving the loop cancels the source.
 */
export function parseEach(
  source: Source,
  options?: RecordOptions & ({ match: NonNullable<RecordOptions['match']> } | { each?: 'element'; delimiter?: never }),
): AsyncGenerator<Element, void>;
/** Whole documents, one after another. */
export function parseEach(
  source: Source,
  options: RecordOptions & { match?: never } & ({ each: 'document' } | { each?: never; delimiter: Input }),
): AsyncGenerator<Document, void>;
/** Elements or documents, as the options say. */
export function parseEach(source: Source, options?: RecordOptions): AsyncGenerator<Element | Document, void>;
export function parseEach(source: Source, options: RecordOptions = {}): AsyncGenerator<Element | Document, void> {
  const [{ match, each, delimiter }, others] = splitRecordOptions(options);
  let unit = match === undefined ? RecordUnit.Elements : RecordUnit.Content;
  if (each === 'document') unit = delimiter === undefined ? RecordUnit.Documents : RecordUnit.Delimited;
  const settings = adapt(settingsFor(source, resolveOptions(others, { isStream: true, hasOwnHandler: true })), unit);

  const matcher = match === undefined ? null : matcherOf(match, 'parseEach', () => !settings.xml)(settings);
  const elements = new ElementCollector(settings, matcher, (at) =>
    pipeline.tracker?.report('stray-text', undefined, { at, message: LOOSE_TEXT }),
  );
  const collector = each === 'document' && match === undefined ? new DocumentCollector(settings) : elements;
  const isPageWanted = (): boolean => /^(html|body)$/i.test(elements.collecting ?? '');
  let { balancer, tokenFilters } = ALL_STAGES;
  if (!settings.xml) {
    balancer = (connect, _, tracker) => new HtmlSplitter(unit, connect, settings, tracker, isPageWanted);
    tokenFilters = (splitter, _, tracker) => withLeadingFilters(splitter, splitter as HtmlSplitter, settings, tracker);
  } else if (each === 'document') {
    const onRootEnd = unit === RecordUnit.Documents ? () => pipeline.restartAfterToken() : null;
    tokenFilters = (xml, _, tracker) =>
      withLeadingFilters(new XmlDocumentFilter(xml as XmlBalancer, onRootEnd), null, settings, tracker);
  }
  const pipeline: RestartingPipeline = new RestartingPipeline(collector, settings, {
    guessTiming: guessTimingFor(match, unit, settings),
    stages: { ...ALL_STAGES, balancer, tokenFilters },
  });
  const sink = delimiter === undefined ? pipeline : new DelimiterSplitter(pipeline, delimiter);
  return pull(source, sink, settings.signal, () => collector.take());
}

function adapt(settings: Settings, unit: RecordUnit): Settings {
  if (unit === RecordUnit.Documents || unit === RecordUnit.Delimited)
    return { ...settings, as: settings.as ?? 'document', mayEndLate: false };
  // Text between records is seen as an event, which has a place only with positions.
  const needsPlaces = unit === RecordUnit.Elements && settings.trackingLevel === TrackingLevel.Repairs;
  const trackingLevel = needsPlaces ? TrackingLevel.Positions : settings.trackingLevel;
  // Top-level records have no root, and text between them has a report of its own.
  const as = settings.xml && unit === RecordUnit.Elements ? 'fragment' : settings.as;
  return { ...settings, as, trackingLevel, holdsSuppliedTables: false, mayEndLate: false };
}

function guessTimingFor(match: RecordOptions['match'], unit: RecordUnit, { xml }: Settings): GuessTiming {
  if (xml)
    return unit === RecordUnit.Delimited && match === undefined ? GuessTiming.AfterScan : GuessTiming.AfterFirstTag;
  if (match === undefined) return unit === RecordUnit.Delimited ? GuessTiming.AfterScan : GuessTiming.AfterHead;
  return typeof match !== 'function' && [match].flat().every((each) => mayBeName(each) && !IN_HEAD.test(each))
    ? GuessTiming.AfterHead
    : GuessTiming.AfterFirstTag;
}
