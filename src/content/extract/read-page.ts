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
import { isShown, withoutTags } from './unshown-text.js';

/** A page with less text than this may be waiting for a script. */
const LEAST_SIZE = 500;
const LEAST_HIDDEN_SIZE = 300;
const LEAST_EVENTS_IN_WRAPPER = 300;
const SHORTEST_FALLBACK = 80;
const ASKS_FOR_SCRIPTS = /script|browser|cookie|\bJS\b/i;
const LONGEST_NOTICE = 600;

/** For markup that the page holds as text. */
export function innerSettings({ limits }: Settings): Settings {
  return { ...resolveOptions(CLEAN_PARSING, { rescues: true }), limits };
}

/** The indexes of the `noscript` elements with text, if that is much of the page's prose and is not shown already. */
function noscriptsWithText(page: Page): number[] {
  const { recording, declarations, prose } = page;
  const textAt = (index: number): string => recording.textAt(index + 1);
  const long = declarations.noscripts.filter((index) => textAt(index).length >= SHORTEST_FALLBACK);
  if (2 * long.reduce((sum, index) => sum + textAt(index).length, 0) < prose.all) return [];
  let all = '';
  const found = long.filter((index) => {
    const text = withoutTags(textAt(index));
    const isText = text.length >= (ASKS_FOR_SCRIPTS.test(text) ? LONGEST_NOTICE : SHORTEST_FALLBACK);
    if (isText) all += text;
    return isText;
  });
  return 2 * all.length >= prose.all && !isShown(page, all) ? found : [];
}

/** The recording with the markup in these `noscript` elements parsed and shown. */
function withFallbacks(recording: Recording, noscripts: ReadonlySet<number>, settings: Settings): Recording {
  const inner = innerSettings(settings);
  const shown = new Recording(settings.limits.nodes);
  for (let index = 0; index < recording.length; index++) {
    if (noscripts.has(index)) {
      const wrapper = copyOf(recording.subjects[index] as ElementRecord, 'div', {});
      shown.open(wrapper);
      parseMarkup(recording.textAt(index + 1), shown, inner);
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
  const pageOf = (events: Recording): Page => new Page(events, keepsHidden, !settings.scripting);
  const page = pageOf(recording);
  const noscripts = settings.scripting ? noscriptsWithText(page) : [];
  if (noscripts.length > 0) return pageOf(withFallbacks(recording, new Set(noscripts), settings));
  const shown = page.size.all < LEAST_SIZE ? withWrapperShown(recording, settings) : null;
  const other = shown === null ? page : pageOf(shown);
  return other.size.all > 3 * page.size.all + LEAST_HIDDEN_SIZE ? other : page;
}
