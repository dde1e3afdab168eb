import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printVerdict, runIsolated } from './isolated.js';

const ROOT = fileURLToPath(new URL('../', import.meta.url));
/** Far less than one page, and more than the heap drifts by. */
const NEGLIGIBLE_KILOBYTES = 1;

function kilobytesPerPage(keeper) {
  // Code that is compiled or thrown away meanwhile would weigh as much as a page that is kept.
  const flags = [
    '--expose-gc',
    '--single-threaded',
    '--no-opt',
    '--no-maglev',
    '--no-sparkplug',
    '--no-flush-bytecode',
  ];
  const { bytes, pages, failure } = runIsolated('./footprint-worker.js', [keeper], { flags, seconds: 120 });
  if (failure !== undefined) throw new Error(`${keeper}: ${failure}`);
  return bytes / pages / 1000;
}

function medianMilliseconds(args) {
  const times = Array.from({ length: 11 }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return performance.now() - start;
  });
  return times.sort((one, other) => one - other)[5];
}

/** What stays in the heap, and how long it takes to start. */
export function checkFootprint() {
  console.log('Heap that stays in use, for each page');
  const peer = kilobytesPerPage('htmlparser2 tree');
  let allPassed = true;
  for (const keeper of ['tagmend tree', 'href', 'copied href', 'href of a record', 'nothing']) {
    const kilobytes = kilobytesPerPage(keeper);
    const passed = keeper === 'href' || kilobytes <= (keeper === 'tagmend tree' ? peer * 1.05 : NEGLIGIBLE_KILOBYTES);
    const beside = keeper === 'tagmend tree' ? `, htmlparser2 ${peer.toFixed(1)} kB` : '';
    if (keeper === 'href') console.log(`        ${keeper.padEnd(44)}${kilobytes.toFixed(1)} kB`);
    else printVerdict(passed, keeper, '', `${kilobytes.toFixed(1)} kB${beside}`);
    allPassed &&= passed;
  }

  console.log('Time to start, beyond that of an empty module, median of 11');
  const module = (code) => ['--input-type=module', '-e', code];
  const bare = medianMilliseconds(module(''));
  const starts = ['tagmend', 'htmlparser2', 'parse5'].map((name) => [`import '${name}'`, module(`import '${name}'`)]);
  starts.push(['the command, on a small file', ['dist/joined/cli.js', 'html-fixtures/forum-post.html']]);
  for (const [label, args] of starts)
    console.log(`  ${label.padEnd(30)} ${Math.round(medianMilliseconds(args) - bare)} ms`);
  console.log(`  ${'an empty module'.padEnd(30)} ${Math.round(bare)} ms in all`);
  return allPassed;
}
