// One contender at one job. Each message asks it to go on until that share of a round is done.
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';

const WARM_UP_MILLISECONDS = 2000;
const ROUND_MILLISECONDS = 400;

const [jobName, contenderName] = process.argv.slice(2);
const job = JOBS[jobName];
const run = await job.contenders[contenderName]();
const allInputs = INPUTS[job.inputs]();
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

/** The inputs repeat, so the indexes may go past the last. */
async function runInputs(start, end) {
  let checksum = 0;
  for (let index = start; index < end; index++) {
    const result = run(inputs[index % inputs.length]);
    checksum += typeof result === 'number' ? result : await result;
  }
  return checksum;
}

const checksumPerPass = await runInputs(0, inputs.length);
if (!(checksumPerPass > 0)) throw new Error(`${contenderName} produced nothing`);

/** Returns how many passes make a round. With whole passes, every input weighs the same in every round. */
async function warmUp() {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < WARM_UP_MILLISECONDS; passes++) await runInputs(0, inputs.length);
  return Math.ceil((ROUND_MILLISECONDS * passes) / (performance.now() - start));
}

const passesPerRound = await warmUp();
let round = { done: 0, checksum: 0, milliseconds: 0 };

/** At the end of a round, returns its speed in millions of characters a second. */
async function runUntil(share) {
  const end = Math.round(share * passesPerRound * inputs.length);
  const start = performance.now();
  round.checksum += await runInputs(round.done, end);
  round.milliseconds += performance.now() - start;
  round.done = end;
  if (share < 1) return null;
  const { checksum, milliseconds } = round;
  round = { done: 0, checksum: 0, milliseconds: 0 };
  if (checksum !== passesPerRound * checksumPerPass)
    throw new Error(`${contenderName} gave different results for the same input`);
  return (passesPerRound * charactersPerPass) / milliseconds / 1000;
}

process.on('message', async (share) => process.send({ speed: await runUntil(share) }));
process.send({ refused: allInputs.length - inputs.length, total: allInputs.length });
