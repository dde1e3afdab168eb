// One cold sample: prints the speed of a contender's import and first pass together.
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';

const [jobName, contenderName] = process.argv.slice(2);
const job = JOBS[jobName];
const inputs = INPUTS[job.inputs]();

const start = performance.now();
const run = await job.contenders[contenderName]();
let checksum = 0;
for (const html of inputs) checksum += run(html);
const elapsed = performance.now() - start;

if (!(checksum > 0)) throw new Error(`${contenderName} produced nothing`);
console.log(String(inputs.reduce((sum, html) => sum + html.length, 0) / elapsed / 1000));
