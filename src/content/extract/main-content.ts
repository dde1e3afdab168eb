// Where the main content comes from: the parts that the caller names, the blocks that are chosen, or JSON-LD.

import type { Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { parseMarkup } from '../support/parse-markup.js';
import { commentsOf, keepComments } from './comments.js';
import type { KeptRange } from './metadata/sources.js';
import { type Part, partsMatching, sendParts } from './named-parts.js';
import type { ContentRules } from './options.js';
import type { Page } from './page.js';
import { innerSettings } from './read-page.js';
import { Recording } from './recording.js';
import { probabilitiesOf } from './scoring/probabilities.js';
import { sendKeptBlocks } from './selection/kept-block-sender.js';
import { selectBlocks } from './selection/selection.js';
import { keepHeadline } from './selection/title-heading.js';
import { declaredTextOf } from './unshown-text.js';

export interface MainContent {
  readonly range: KeptRange;
  /** Keeps the page's headline if it can. Says whether a heading has to be written for the title. */
  keepHeadline(title: string): boolean;
  send(next: Required<Handler>): void;
}

function namedContent(page: Page, parts: readonly Part[], withComments: boolean): MainContent {
  const { blocks, headline } = page;
  let place = 0;
  const isNamed = blocks.map(({ start, end }) => {
    while ((parts[place]?.end ?? end) <= start + 1 && place < parts.length) place++;
    return (parts[place]?.start ?? end) < end;
  });
  const firstBlock = Math.max(0, isNamed.indexOf(true));
  return {
    range: [firstBlock, isNamed.lastIndexOf(true)],
    keepHeadline: (title) => title !== '' && !isNamed[headline.index] && blocks[firstBlock]?.box.element.name !== 'h1',
    send(next) {
      sendParts(page, parts, next);
      if (withComments) sendComments(page, next, isNamed);
    },
  };
}

function sendComments(page: Page, next: Required<Handler>, isSent: readonly boolean[] = []): void {
  const kept = new Uint8Array(page.blocks.length);
  const comments = commentsOf(page).map((isComment, index) => (isSent[index] ? 0 : isComment));
  keepComments(page, comments, kept);
  if (kept.includes(1)) sendKeptBlocks(page, kept, next);
}

/** Null if the page has none. */
export function mainContentOf(page: Page, rules: ContentRules, settings: Settings): MainContent | null {
  const { content, comments = false } = rules;
  const parts = content === undefined ? [] : partsMatching(page.recording, content);
  if (parts.length > 0) return namedContent(page, parts, comments);
  const kept = selectBlocks(page, probabilitiesOf(page));
  const range: KeptRange = kept === null ? [0, page.blocks.length] : [kept.indexOf(1), kept.lastIndexOf(1)];
  const declared = declaredTextOf(page, kept);
  if (declared !== null) {
    const send = (next: Required<Handler>): void => {
      sendParts(page, [], next);
      const recording = new Recording(settings.limits.nodes);
      parseMarkup(declared, recording, innerSettings(settings));
      recording.send(next);
      if (comments) sendComments(page, next);
    };
    return { range, keepHeadline: (title) => title !== '', send };
  }
  if (kept === null) return null;
  if (comments) keepComments(page, commentsOf(page), kept);
  return {
    range,
    keepHeadline: (title) => keepHeadline(page, kept, title),
    send: (next) => sendKeptBlocks(page, kept, next),
  };
}
