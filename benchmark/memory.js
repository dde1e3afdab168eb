import { parse } from 'parse5';
import { printVerdict, runIsolated } from './isolated.js';
import { ENDLESS } from './shapes.js';
import { countVisible } from './visible.js';

const HEAP_MEGABYTES = 128;
const ENTRIES = ['createParser', 'BalanceStream', 'HTMLRewriter'];

/** Streams each shape through a small heap. Says whether all of the text came out every time. */
export function checkMemory({ megabytes }) {
  console.log(`${megabytes} MB through a heap of ${HEAP_MEGABYTES} MB`);
  let allPassed = true;
  for (const [shape, make] of Object.entries(ENDLESS)) {
    const { start, parts } = make();
    const round = parts.join('');
    const rounds = Math.ceil((megabytes * 1e6) / Buffer.byteLength(round));
    const expected = rounds * visibleIn(parse(start + round, { scriptingEnabled: false }));
    for (const entry of shape === 'one table' ? [...ENTRIES, 'parseEach'] : ENTRIES) {
      const { failure, visible, peakHeap, seconds } = runIsolated('./memory-worker.js', [entry, start, rounds], {
        flags: [`--max-old-space-size=${HEAP_MEGABYTES}`, '--max-semi-space-size=1', '--single-threaded-gc'],
        input: round,
        seconds: 60 + megabytes,
      });
      const passed = visible === expected;
      const details =
        failure ??
        `${visible} of ${expected} characters, peak heap ${Math.round(peakHeap / 1e6)} MB, ${seconds.toFixed(1)} s`;
      printVerdict(passed, shape, entry, details);
      allPassed &&= passed;
    }
  }
  return allPassed;
}

function visibleIn(root) {
  const nodes = [root];
  let count = 0;
  for (const node of nodes) {
    if (node.nodeName === '#text') count += countVisible(node.value);
    for (const child of (node.content ?? node).childNodes ?? []) nodes.push(child);
  }
  return count;
}
