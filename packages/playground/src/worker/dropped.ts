// What no event accounts for was dropped.

import type { ElementRecord, Location } from 'tagmend';
import type { Place } from '../messages.js';
import type { ParsedEvent } from './parse.js';

/** Where the event's own token is, if it has one. */
export function tokenOf(event: ParsedEvent): Location | undefined {
  if ('data' in event) return event.location;
  const { location } = event.element;
  return event.type === 'open' ? location?.startTag : location?.endTag;
}

function gapsAmong(locations: readonly Location[], { start, end }: Place): Place[] {
  const gaps: Place[] = [];
  let reached = start;
  for (const { startOffset, endOffset } of locations.toSorted((one, other) => one.startOffset - other.startOffset)) {
    if (startOffset > reached) gaps.push({ start: reached, end: startOffset });
    reached = Math.max(reached, endOffset);
  }
  return reached < end ? [...gaps, { start: reached, end }] : gaps;
}

/** By where each starts. */
export function droppedTokens(input: string, events: readonly ParsedEvent[]): Map<number, Place> {
  const gaps = gapsAmong(
    events.flatMap((event) => tokenOf(event) ?? []),
    { start: 0, end: input.length },
  );
  const visible = gaps.filter(({ start, end }) => /[^\s\uFEFF]/.test(input.slice(start, end)));
  return new Map(visible.map((gap) => [gap.start, gap]));
}

/** The repeated attributes of a start tag. */
export function droppedAttributes(input: string, { location }: ElementRecord): Place[] {
  const kept = Object.values(location?.attrs ?? {});
  if (location?.startTag === undefined || kept.length === 0) return [];
  const start = kept.reduce((first, { startOffset }) => Math.min(first, startOffset), Infinity);
  const gaps = gapsAmong(kept, { start, end: location.startTag.endOffset - 1 });
  return gaps.filter((gap) => /[^\s/]/.test(input.slice(gap.start, gap.end)));
}
