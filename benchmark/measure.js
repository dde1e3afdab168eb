import { execFileSync, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const WARM_UP_MILLISECONDS = 1000;
const ROUND_MILLISECONDS = 400;

/**
 * Each contender's speed in each round. Contenders have a process each, so none shapes another's compiled code or
 * heap, and take turns, so a slow spell of the machine falls on all of them.
 */
export async function measureWarm(jobName, contenderNames, rounds, engine) {
  const contenders = [];
  try {
    for (const name of contenderNames) {
      const worker = fork(new URL('./worker.js', import.meta.url), [jobName, name], { execPath: engine });
      const contender = { name, worker, speeds: [] };
      contenders.push(contender);
      contender.inputs = await nextAnswer(contender);
      await runRound(contender, WARM_UP_MILLISECONDS);
    }
    for (let round = 0; round < rounds; round++) {
      for (const contender of contenders) contender.speeds.push(await runRound(contender, ROUND_MILLISECONDS));
    }
    return contenders.map(({ name, speeds, inputs }) => ({ name, speeds, inputs }));
  } finally {
    for (const { worker } of contenders) worker.kill();
  }
}

/** The same for a cold job, where each sample is a fresh process. */
export function measureCold(jobName, contenderNames, rounds, engine) {
  const worker = fileURLToPath(new URL('./cold-worker.js', import.meta.url));
  const contenders = contenderNames.map((name) => ({ name, speeds: [], inputs: { refused: 0 } }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, speeds } of contenders) speeds.push(Number(execFileSync(engine, [worker, jobName, name])));
  }
  return contenders;
}

function runRound(contender, milliseconds) {
  contender.worker.send(milliseconds);
  return nextAnswer(contender);
}

function nextAnswer({ name, worker }) {
  return new Promise((resolve, reject) => {
    const fail = (status, signal) => reject(new Error(`${name} ended with ${signal ?? `status ${status}`}`));
    worker.once('exit', fail);
    worker.once('message', (answer) => {
      worker.off('exit', fail);
      resolve(answer);
    });
  });
}
