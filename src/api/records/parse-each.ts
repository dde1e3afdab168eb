import type { Document, Element } from 'domhandler';
import { asciiLowerCase } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { Detail } from '../../model/tracking/tracker.js';
import { Haste } from '../../parser/input/sniffer.js';
import type { Input, Source } from '../../parser/input/sources.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { DocumentCollector, ElementCollector } from './collector.js';
import { Framer } from './delimiter-splitter.js';
import { HtmlSequence, Unit } from './html-splitter.js';
import { type RecordOptions, splitOptions } from './options.js';
import { XmlDocument } from './xml-document-filter.js';

const LOOSE_TEXT = 'Left out text that stands between records';
/** Matches that may be complete while a page's `meta` is still to come. */
const IN_HEAD = /^(head|title|meta|link|base|script|style|noscript|template)$/i;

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
  const [{ match, each, delimiter }, others] = splitOptions(options);
  let unit = match === undefined ? Unit.Elements : Unit.Content;
  if (each === 'document') unit = delimiter === undefined ? Unit.Documents : Unit.Frame;
  const settings = adapt(settingsFor(source, resolveOptions(others, { isStream: true, hasOwnHandler: true })), unit);

  const elements = new ElementCollector(settings, matcher(match, settings), (at) =>
    pipeline.tracker?.report('stray-text', undefined, { at, message: LOOSE_TEXT }),
  );
  const collector = each === 'document' && match === undefined ? new DocumentCollector(settings) : elements;
  const isPageWanted = (): boolean => /^(html|body)$/i.test(elements.collecting ?? '');
  let { balancer } = ALL_STAGES;
  if (!settings.xml) {
    balancer = (connect, _, tracker) => new HtmlSequence(unit, connect, settings, tracker, isPageWanted);
  } else if (each === 'document') {
    const onRootEnd = unit === Unit.Documents ? () => pipeline.divide() : null;
    balancer = (connect, _, tracker) => new XmlDocument(connect(), settings, tracker, onRootEnd);
  }
  const pipeline: Pipeline = new Pipeline(collector, settings, {
    haste: hasteFor(match, unit, settings),
    stages: { ...ALL_STAGES, balancer },
  });
  const intake = delimiter === undefined ? pipeline : new Framer(pipeline, delimiter);
  return pull(source, intake, settings.signal, () => collector.take());
}

function adapt(settings: Settings, unit: Unit): Settings {
  if (unit === Unit.Documents || unit === Unit.Frame) return { ...settings, as: settings.as ?? 'document' };
  // Text between records is seen as an event, which has a place only with positions.
  const needsPlaces = unit === Unit.Elements && settings.detail === Detail.Repairs;
  return needsPlaces ? { ...settings, detail: Detail.Positions } : settings;
}

function matcher(match: RecordOptions['match'], { xml }: Settings): ((element: ElementRecord) => boolean) | null {
  if (typeof match !== 'string') return match ?? null;
  if (xml) return ({ name }) => name === match;
  const wanted = asciiLowerCase(match);
  return ({ name }) => name === wanted || (name.length === wanted.length && asciiLowerCase(name) === wanted);
}

function hasteFor(match: RecordOptions['match'], unit: Unit, { xml }: Settings): Haste {
  if (xml) return unit === Unit.Frame && match === undefined ? Haste.None : Haste.Always;
  if (match === undefined) return unit === Unit.Frame ? Haste.None : Haste.AfterHead;
  return typeof match === 'string' && !IN_HEAD.test(match) ? Haste.AfterHead : Haste.Always;
}
