// Runs the packed package on Bun, Deno and workerd, and the tests on the newest Node.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Project } from './project.js';

const [scratch, tarball] = process.argv.slice(2);
const project = new Project(join(scratch, 'engines'), {
  dependencies: {
    tagmend: `file:${tarball}`,
    bun: '^1.5.0',
    deno: '^2.9.6',
    esbuild: '0.28.2',
    node: '^26.10.0',
    workerd: '^1.20261211.1',
  },
});

const BUNDLE = 'esbuild engine-worker.js --bundle --format=esm --conditions=workerd,worker --outfile=worker.bundle.js';
const ENGINES = {
  bun: 'bun engine-main.js',
  deno: 'deno run --allow-read --allow-env engine-main.js',
  workerd: `${BUNDLE} && workerd test workerd.capnp`,
};
for (const [name, command] of Object.entries(ENGINES)) {
  project.run(command);
  console.log(`It works on ${name} ${/\d[\d.-]+/.exec(project.run(`${name} --version`))}.`);
}

console.log(`The tests on Node ${project.run('node --version')}:`);
execFileSync(join(project.folder, 'node_modules/.bin/node'), ['node_modules/vitest/vitest.mjs', 'run'], {
  cwd: fileURLToPath(new URL('../..', import.meta.url)),
  stdio: 'inherit',
});
