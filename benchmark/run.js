// npm run bench -- [jobs] [contenders] [--rounds n] [--engine command]
// For example, `npm run bench -- snippets tagmend htmlparser2` measures one ratio.
// The checks, `footprint`, `memory` and `scaling`, run only when named, and set the exit status.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { dataPath, SetupError } from '../test/support/data.js';
import { checkFootprint } from './footprint.js';
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';
import { measureCold, measureWarm } from './measure.js';
import { checkMemory } from './memory.js';
import { formatJob } from './report.js';
import { checkScaling } from './scaling.js';

const CHECKS = { footprint: checkFootprint, memory: checkMemory, scaling: checkScaling };
const JOB_NAMES = Object.keys(JOBS);
const CONTENDER_NAMES = [...new Set(Object.values(JOBS).flatMap((job) => Object.keys(job.contenders)))];

function refuse(problem) {
  console.error(`${problem}
Usage: npm run bench -- [jobs] [contenders] [--rounds n] [--engine command] [--megabytes n]
Jobs: ${JOB_NAMES.join(', ')}; only when named: ${Object.keys(CHECKS).join(', ')}
Contenders: ${CONTENDER_NAMES.join(', ')}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        rounds: { type: 'string', default: '7' },
        engine: { type: 'string', default: process.execPath },
        megabytes: { type: 'string', default: '1000' },
      },
    });
  } catch (error) {
    return refuse(error.message);
  }
}

/** Those of `all` that were named, or all of them if none was. */
function chosen(all, names) {
  const named = all.filter((name) => names.includes(name));
  return named.length > 0 ? named : all;
}

const { values, positionals } = readArguments();
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) refuse('--rounds takes a whole number above 0.');
const megabytes = Number(values.megabytes);
if (!Number.isInteger(megabytes) || megabytes < 1) refuse('--megabytes takes a whole number above 0.');
const { engine } = values;
const version = spawnSync(engine, ['--version'], { encoding: 'utf8' }).stdout?.trim();
if (!version) refuse(`--engine takes the command or the path of Node or Bun, and ${engine} does not start.`);
const checks = Object.keys(CHECKS).filter((name) => positionals.includes(name));
const unknown = positionals.find((name) => ![...JOB_NAMES, ...CONTENDER_NAMES, ...checks].includes(name));
if (unknown !== undefined) refuse(`There is no job or contender named ${unknown}.`);

if (checks.length > 0 && engine !== process.execPath)
  refuse('The checks run on the Node that starts them, and take no --engine.');
const onlyChecks = checks.length > 0 && checks.length === positionals.length;
const plan = (onlyChecks ? [] : chosen(JOB_NAMES, positionals))
  .map((job) => ({
    job,
    contenders: chosen(CONTENDER_NAMES, positionals).filter(
      // Bun's own rewriter is there only on Bun.
      (name) => name in JOBS[job].contenders && (name !== 'bun' || basename(engine).startsWith('bun')),
    ),
  }))
  .filter(({ contenders }) => contenders.length > 0);
if (plan.length === 0 && !onlyChecks) refuse('None of those contenders does any of those jobs.');

try {
  if (plan.length > 0 || checks.some((name) => name !== 'scaling')) INPUTS.pages();
  if (plan.some(({ job }) => job.startsWith('recent-'))) dataPath('main-content', 'truth.jsonl.gz');
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exit(2);
}

if (plan.length > 0) console.log(`Millions of characters a second: median (and range) of ${rounds} rounds`);
console.log(`${basename(engine)} ${version}, ${cpus()[0]?.model ?? 'unknown processor'}`);
for (const { job, contenders } of plan) {
  const measure = JOBS[job].isCold ? measureCold : measureWarm;
  console.log(`\n${formatJob(JOBS[job], await measure(job, contenders, rounds, engine))}`);
}
for (const name of checks) {
  console.log();
  const passed = CHECKS[name]({ megabytes });
  console.log(`${name}: ${passed ? 'pass' : 'FAIL'}`);
  if (!passed) process.exitCode = 1;
}
