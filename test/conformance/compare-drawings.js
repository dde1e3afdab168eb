// Compares what a reader sees before and after cleaning: the words, each item's marker and depth, each cell's column.

import {
  allowanceFor,
  closest,
  HEADING_NUMBERS,
  isWordLabel,
  LAYOUT_TABLES,
  PLAIN_MARKERS,
  WORD_LABELS,
} from './deliberate-differences.js';
import { APART, JOINED } from './drawing.js';

const NO_INK = /[\s\p{Default_Ignorable_Code_Point}]/gu;
const EXCERPT = 60;

function inkOf(text) {
  return text.replace(NO_INK, '');
}

/** The shown letters, and for each of them its piece and the gap in front of it. */
function lettersOf(pieces) {
  const drawn = { text: '', pieces: [], gaps: [] };
  let gap = JOINED;
  for (const piece of pieces.filter(({ isShown, letters }) => isShown && letters !== '')) {
    const ink = inkOf(piece.letters);
    gap = Math.max(gap, piece.gap);
    drawn.text += ink;
    for (let index = 0; index < ink.length; index++, gap = JOINED) {
      drawn.pieces.push(piece);
      drawn.gaps.push(gap);
    }
  }
  return drawn;
}

/** Finds the pieces in the text, with as few allowances as it can. Gives the steps, or the first difference. */
function align(pieces, text) {
  let paths = new Map([[0, { cost: 0 }]]);
  for (const [index, piece] of pieces.entries()) {
    const own = piece.isShown ? inkOf(piece.letters) : '';
    const { reason, texts = [] } = allowanceFor(piece) ?? {};
    if (piece.letters === '' && texts.length === 0) continue;
    const choices = [own, ...texts.map((each) => (typeof each === 'string' ? inkOf(each) : each))];
    const next = new Map();
    for (const [offset, before] of paths) {
      for (const [rank, choice] of choices.entries()) {
        if (typeof choice === 'string' && !text.startsWith(choice, offset)) continue;
        const end = offset + (choice.length ?? choice);
        const cost = before.cost + Math.sign(rank);
        if (!(next.get(end)?.cost <= cost))
          next.set(end, { before, cost, piece, offset, end, reason: rank > 0 && reason });
      }
    }
    if (next.size === 0) {
      const offset = Math.max(...paths.keys());
      const wanted = lettersOf(pieces.slice(index, index + 200)).text.slice(0, EXCERPT);
      const common = text.slice(Math.max(0, offset - EXCERPT), offset);
      return { difference: `after "${common}" comes "${text.slice(offset, offset + EXCERPT)}", not "${wanted}"` };
    }
    paths = next;
  }
  if (!paths.has(text.length))
    return { difference: `added: "${text.slice(Math.max(...paths.keys())).slice(0, EXCERPT)}"` };
  const steps = [];
  for (let step = paths.get(text.length); step.before !== undefined; step = step.before) steps.push(step);
  return { steps: steps.reverse() };
}

function* wordDifferences(steps, after) {
  let gap = JOINED;
  let isAfterAllowance = false;
  for (const { piece, offset, end, reason } of steps) {
    if (piece.isShown && piece.letters !== '') gap = Math.max(gap, piece.gap);
    isAfterAllowance ||= Boolean(reason);
    if (end === offset || reason) continue;
    const found = after.gaps[offset];
    if (offset > 0 && gap === APART && found === JOINED && !isAfterAllowance) yield [offset, 'words are joined'];
    if (offset > 0 && gap === JOINED && found === APART && !isAfterAllowance) yield [offset, 'a word is split'];
    if (after.gaps.slice(offset + 1, end).includes(APART)) yield [offset, 'a word is split'];
    gap = JOINED;
    isAfterAllowance = false;
  }
}

/** Bullets are all alike, and so are the stops, brackets and zeros around a number. */
function essenceOf(marker) {
  return marker === ''
    ? 'none'
    : marker.replace(/^[([]|^0+(?=\d)|[.)\]]$/g, '').replace(/^(?:[^\p{L}\p{N}]+|[oØü])$/u, '•');
}

/** Word and its web version show depth by a margin, and name it beside that. */
function namedDepth(place) {
  const levelOf = ({ attribs }) =>
    attribs['data-aria-level'] ?? /mso-list:\s*l\d+ level(\d)/.exec(attribs.style ?? '')?.[1];
  const block = closest(place, (node) => node.name === 'li' || levelOf(node) !== undefined);
  return block && Number(levelOf(block));
}

function* itemDifferences(steps, after, use) {
  const seen = new Set();
  let label = '';
  for (const { piece, offset, end, reason } of steps) {
    if (reason === WORD_LABELS && end === offset) label += piece.letters;
    if (reason === HEADING_NUMBERS) seen.add(piece.place.item);
    if (end === offset) continue;
    const typed = label !== '' && !closest(piece.place, isWordLabel) ? { marker: label } : undefined;
    const [was, is] = [typed ?? piece.place.item, after.pieces[offset].place.item];
    const [startedOne, startsOne] = [was, is].map((item) => item !== undefined && !seen.has(item) && seen.add(item));
    label = '';
    if ((!startedOne && !startsOne) || (!piece.isShown && was === undefined)) continue;
    const [wanted, found] = [startedOne ? essenceOf(was.marker) : 'none', startsOne ? essenceOf(is.marker) : 'none'];
    if (wanted === 'none' && startedOne && startsOne) use(PLAIN_MARKERS);
    else if (wanted !== found) yield [offset, `the marker is ${found}, not ${wanted}`];
    if (startedOne && startsOne && is.depth !== (namedDepth(piece.place) || was.depth))
      yield [offset, `the depth is ${is.depth}, not ${namedDepth(piece.place) || was.depth}`];
  }
}

/** A column is known by how many others with text start before it. */
function* columnDifferences(steps, after, use) {
  const pairs = new Map();
  for (const { piece, offset, end } of steps) {
    const { cell } = piece.place;
    if (end === offset || cell === undefined || pairs.has(cell)) continue;
    if (/^(?:presentation|none)$/.test(cell.table?.attribs.role ?? '')) use(LAYOUT_TABLES);
    else pairs.set(cell, { offset, cells: [cell, after.pieces[offset].place.cell] });
  }
  const starts = new Map();
  for (const { cells } of pairs.values())
    for (const cell of cells) starts.set(cell?.table, (starts.get(cell?.table) ?? new Set()).add(cell?.start));
  const columnOf = (cell) =>
    cell ? [...starts.get(cell.table)].filter((start) => start <= cell.start).length : 'none';
  for (const { offset, cells } of pairs.values()) {
    const [wanted, found] = cells.map(columnOf);
    if (wanted !== found) yield [offset, `the column is ${found}, not ${wanted}`];
  }
}

/** Gives the differences that nothing allows, and the names of the deliberate ones that were met. */
export function compareDrawings(before, cleaned) {
  const after = lettersOf(cleaned);
  const { steps, difference } = align(before, after.text);
  if (difference !== undefined) return { differences: [difference], reasons: new Set() };
  const reasons = new Set(steps.flatMap(({ reason }) => reason || []));
  const differences = [wordDifferences, itemDifferences, columnDifferences]
    .flatMap((find) => [...find(steps, after, (reason) => reasons.add(reason))])
    .map(
      ([offset, what]) =>
        `${what}: "${after.text.slice(Math.max(0, offset - 20), offset)}|${after.text.slice(offset, offset + 30)}"`,
    );
  return { differences, reasons };
}
