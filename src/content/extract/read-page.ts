// Some pages show next to nothing until a script has run, and yet carry their content.

import type { ElementRecord } from '../../model/events.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { CLEAN_PARSING } from '../clean/clean.js';
import { copyOf } from '../clean/vocabulary.js';
import { Page } from './page.js';
import { Kind, Recording } from './recording.js';

/** A page with less text than this may be waiting for a script. */
const LEAST_SIZE = 500;
const LEAST_FALLBACK_SIZE = 300;

/** The recording with the markup in each `noscript` parsed and shown, or null if there is too little to matter. */
function withFallbacks(recording: Recording, { limits }: Settings): Recording | null {
  const { kinds, subjects, ends } = recording;
  const isFallback = (index: number): boolean =>
    kinds[index] === Kind.Open &&
    (subjects[index] as ElementRecord).name === 'noscript' &&
    recording.firstTextIn(index).length > LEAST_FALLBACK_SIZE;
  if (!kinds.some((_, index) => isFallback(index))) return null;
  const settings = { ...resolveOptions(CLEAN_PARSING, { rescues: true }), limits };
  const shown = new Recording(limits.nodes);
  for (let index = 0; index < kinds.length; index++) {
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

export function readPage(recording: Recording, settings: Settings, keepsHidden = false): Page {
  const page = new Page(recording, keepsHidden, !settings.scripting);
  if (page.size.all >= LEAST_SIZE || !settings.scripting) return page;
  const shown = withFallbacks(recording, settings);
  const other = shown === null ? page : new Page(shown, keepsHidden, false);
  // A notice that asks for scripts is short.
  return other.size.all > 3 * page.size.all + LEAST_FALLBACK_SIZE ? other : page;
}
