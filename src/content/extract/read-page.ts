// Some pages show next to nothing until a script has run, and yet carry their content.

import type { ElementRecord } from '../../model/events.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { CLEAN_PARSING } from '../cleaner/cleaner.js';
import { isHidden } from '../reading/unseen.js';
import { parseMarkup } from '../support/parse-markup.js';
import { copyOf } from '../support/vocabulary.js';
import { Page } from './page.js';
import { Recording } from './recording.js';

/** A page with less text than this may be waiting for a script. */
const LEAST_SIZE = 500;
const LEAST_FALLBACK_SIZE = 300;
const LEAST_EVENTS_IN_WRAPPER = 300;

/** The recording with the markup in each `noscript` parsed and shown, or null if there is too little to matter. */
function withFallbacks(recording: Recording, { limits }: Settings): Recording | null {
  const isFallback = (index: number): boolean =>
    recording.elementAt(index)?.name === 'noscript' && recording.textAt(index + 1).length > LEAST_FALLBACK_SIZE;
  if (!recording.kinds.some((_, index) => isFallback(index))) return null;
  const settings = { ...resolveOptions(CLEAN_PARSING, { rescues: true }), limits };
  const shown = new Recording(limits.nodes);
  for (let index = 0; index < recording.length; index++) {
    if (isFallback(index)) {
      const wrapper = copyOf(recording.subjects[index] as ElementRecord, 'div', {});
      shown.open(wrapper);
      parseMarkup(recording.textAt(index + 1), shown, settings);
      shown.close(wrapper);
      index = recording.ends[index] as number;
    } else recording.send(shown, index, index + 1);
  }
  return shown;
}

/** The recording with the wrapper shown that hides most of the page, or null if there is none. */
function withWrapperShown(recording: Recording, { limits }: Settings): Recording | null {
  const start = recording.ends.findIndex((end, index) => {
    if (end - index < Math.max(LEAST_EVENTS_IN_WRAPPER, recording.length / 2)) return false;
    const element = recording.subjects[index] as ElementRecord;
    return element.name !== 'dialog' && isHidden(element);
  });
  const wrapper = recording.elementAt(start);
  if (wrapper === undefined) return null;
  const { hidden: _hidden, style: _style, ...attribs } = wrapper.attribs;
  const shown = new Recording(limits.nodes);
  recording.send(shown);
  shown.subjects[start] = shown.subjects[shown.ends[start] as number] = copyOf(wrapper, wrapper.name, attribs);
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
