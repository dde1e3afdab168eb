import { fork } from 'node:child_process';

const WARM_UP_MILLISECONDS = 1000;
const ROUND_MILLISECONDS = 400;

/**
 * Each contender's speed in each round. Contenders have a process each, so none shapes another's compiled code or
 * heap, and take turns, so a slow spell of the machine falls on all of them.
 */
export async function measureJob(jobName, contenderNames, rounds) {
  const contenders = [];
  try {
    for (const name of contenderNames) {
      const worker = fork(new URL('./worker.js', import.meta.url), [jobName, name]);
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
