// Some pages show next to nothing until a script has run, and yet carry their content.

import { Hiding, hidingOf } from '../../html/hidden.js';
import type { ElementRecord } from '../../model/events.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { CLEAN_PARSING } from '../cleaner/cleaner.js';
import { copyOf } from '../support/vocabulary.js';
import { Page } from './page.js';
import { EventKind } from './recorded-event.js';
import { Recording } from './recording.js';

/** A page with less text than this may be waiting for a script. */
const LEAST_SIZE = 500;
const LEAST_FALLBACK_SIZE = 300;
const LEAST_EVENTS_IN_WRAPPER = 300;

/** The recording with the markup in each `noscript` parsed and shown, or null if there is too little to matter. */
function withFallbacks(recording: Recording, { limits }: Settings): Recording | null {
  const { kinds, subjects, ends } = recording;
  const isFallback = (index: number): boolean =>
    kinds[index] === EventKind.Open &&
    (subjects[index] as ElementRecord).name === 'noscript' &&
    recording.firstTextIn(index).length > LEAST_FALLBACK_SIZE;
  if (!subjects.some((_, index) => isFallback(index))) return null;
  const settings = { ...resolveOptions(CLEAN_PARSING, { rescues: true }), limits };
  const shown = new Recording(limits.nodes);
  for (let index = 0; index < recording.length; index++) {
    if (isFallback(index)) {
      const wrapper = copyOf(subjects[index] as ElementRecord, 'div', {});
      shown.open(wrapper);
      new Pipeline(shown, settings).write(recording.firstTextIn(index), true);
      shown.close(wrapper);
      index = ends[index] as number;
    } else recording.send(index, index, shown);
  }
  return shown;
}

/** The recording with the wrapper shown that hides most of the page, or null if there is none. */
function withWrapperShown(recording: Recording, { limits }: Settings): Recording | null {
  const { kinds, subjects, ends } = recording;
  const start = subjects.findIndex((subject, index) => {
    const length = (ends[index] as number) - index;
    if (kinds[index] !== EventKind.Open || length < LEAST_EVENTS_IN_WRAPPER || 2 * length < recording.length)
      return false;
    const { name, attribs } = subject as ElementRecord;
    return name !== 'dialog' && hidingOf(name, attribs) !== Hiding.None;
  });
  if (start < 0) return null;
  const end = ends[start] as number;
  const written = subjects[start] as ElementRecord;
  const { hidden: _hidden, style: _style, ...attribs } = written.attribs;
  const wrapper = copyOf(written, written.name, attribs);
  const shown = new Recording(limits.nodes);
  recording.send(0, start - 1, shown);
  shown.open(wrapper);
  recording.send(start + 1, end - 1, shown);
  shown.close(wrapper);
  recording.send(end + 1, recording.length - 1, shown);
  return shown;
}

export function readPage(recording: Recording, settings: Settings, keepsHidden = false): Page {
  const page = new Page(recording, keepsHidden, !settings.scripting);
  if (page.size.all >= LEAST_SIZE) return page;
  for (const reveal of settings.scripting ? [withFallbacks, withWrapperShown] : [withWrapperShown]) {
    const shown = reveal(recording, settings);
    const other = shown === null ? page : new Page(shown, keepsHidden, !settings.scripting);
    // A notice that asks for scripts is short.
    if (other.size.all > 3 * page.size.all + LEAST_FALLBACK_SIZE) return other;
  }
  return page;
}
