// Runs the packed package on Bun, Deno and workerd.

import { join } from 'node:path';
import { Project } from './project.js';

const [scratch, tarball] = process.argv.slice(2);
const project = new Project(join(scratch, 'engines'), {
  dependencies: {
    tagmend: `file:${tarball}`,
    bun: '^1.5.0',
    deno: '^2.9.6',
    esbuild: '0.28.2',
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
