// One function on standard input: the memory that the first run adds to the process, and the best time of later ones.
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import * as main from 'tagmend';
import { extract } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import { cpuSeconds } from './isolated.js';
import { SCALED } from './scaled.js';
import { AWKWARD } from './shapes.js';

const SAMPLES = 2;
const tagmend = { ...main, extract, toMarkdown };

const [entry, shape, runsPerSample] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const html = (await buffer(process.stdin)).toString();
const run = () => SCALED[entry].run(tagmend, html, AWKWARD[shape]);
run();
const peak = peakMemory();

let best = Number.POSITIVE_INFINITY;
for (let sample = 0; sample < SAMPLES; sample++) {
  const start = cpuSeconds();
  for (let runs = 0; runs < Number(runsPerSample); runs++) run();
  best = Math.min(best, (cpuSeconds() - start) / Number(runsPerSample));
}
console.log(JSON.stringify({ milliseconds: best * 1000, megabytes: (peak - before) / 1e6 }));

/** On Linux `maxRSS` starts from the size of the parent process, and the kernel's own high-water mark does not. */
function peakMemory() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]) * 1024;
}
