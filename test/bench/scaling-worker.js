// One function on standard input: the memory that the first run adds to the process, and the best time of several.
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import * as tagmend from '../../dist/index.js';
import { cpuSeconds } from './isolated.js';
import { SCALED } from './scaled.js';
import { AWKWARD } from './shapes.js';

const LEAST_RUNS = 3;
/** A small input needs many runs before its code is compiled as well as that of a large one. */
const LEAST_SECONDS = 0.6;

const [entry, shape] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const html = (await buffer(process.stdin)).toString();
let peak = 0;
let best = Number.POSITIVE_INFINITY;
for (let runs = 0; runs < LEAST_RUNS || cpuSeconds() < LEAST_SECONDS; runs++) {
  const start = cpuSeconds();
  SCALED[entry].run(tagmend, html, AWKWARD[shape]);
  best = Math.min(best, cpuSeconds() - start);
  peak ||= peakMemory();
  globalThis.gc();
}
console.log(JSON.stringify({ milliseconds: best * 1000, megabytes: (peak - before) / 1e6 }));

/** On Linux `maxRSS` starts from the size of the parent process, and the kernel's own high-water mark does not. */
function peakMemory() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]) * 1024;
}
