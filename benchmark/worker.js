// One contender at one job. Each message asks for a round of that many milliseconds, and is answered with its speed.
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';

const [jobName, contenderName] = process.argv.slice(2);
const job = JOBS[jobName];
const run = await job.contenders[contenderName]();
const allInputs = INPUTS[job.inputs]();
if (job.startsWith) for (const html of INPUTS[job.startsWith]()) await run(html);
const inputs = [];
for (const html of allInputs) if (await isAccepted(html)) inputs.push(html);
const charactersPerPass = inputs.reduce((sum, html) => sum + html.length, 0);

/** html5parser throws on a tag that is cut off. The two sides of the judged ratio must take every input. */
async function isAccepted(html) {
  try {
    await run(html);
    return true;
  } catch (error) {
    if (contenderName === 'tagmend' || contenderName === job.baseline) throw error;
    return false;
  }
}

async function runPass() {
  let checksum = 0;
  for (const html of inputs) {
    const result = run(html);
    checksum += typeof result === 'number' ? result : await result;
  }
  return checksum;
}

const expectedChecksum = await runPass();
if (!(expectedChecksum > 0)) throw new Error(`${contenderName} produced nothing`);

/** Millions of characters a second, over whole passes so that every input weighs the same in every round. */
async function measure(milliseconds) {
  const start = performance.now();
  let passes = 0;
  let elapsed;
  do {
    if ((await runPass()) !== expectedChecksum)
      throw new Error(`${contenderName} gave different results for the same input`);
    passes++;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return (passes * charactersPerPass) / elapsed / 1000;
}

process.on('message', async (milliseconds) => process.send(await measure(milliseconds)));
process.send({ refused: allInputs.length - inputs.length, total: allInputs.length });
