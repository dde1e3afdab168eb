// Runs the library and the command where there is no whole `node_modules`: under Yarn's Plug'n'Play, and as a traced copy.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project } from './project.js';

const [scratch, tarball] = process.argv.slice(2);
const { bin, dependencies, version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const USED = { tagmend: `file:${tarball}`, domhandler: dependencies.domhandler };

function checkCommand(project, command) {
  project.write('page.html', Buffer.from('<b>caf\xe9', 'latin1'));
  assert.equal(project.run(`${command} page.html`), '<b>café</b>');
  assert.equal(project.run(`${command} --version`), version);
  // This takes a worker thread.
  project.run(`${command} markdown --out-dir out page.html`);
  assert.equal(project.run('cat out/page.html.md'), '**café**');
  assert.match(project.run(`${command} --diff --encoding latin1 page.html || true`), /^\+.*<\/b>/m);
}

const tools = new Project(join(scratch, 'loaders'), {
  dependencies: { ...USED, '@vercel/nft': '1.11.23', '@yarnpkg/cli-dist': '4.19.0' },
});

// Each is traced alone, so that none brings a file that another lacks.
const command = `node_modules/tagmend/${bin.tagmend}`;
for (const [index, file] of ['bytes.js', 'bytes.cjs', command].entries()) {
  const copy = join(scratch, `traced-${index}`);
  tools.run(`node trace.js ${copy} ${file}`);
  if (file === command) checkCommand(tools, `node ${join(copy, file)}`);
  else tools.run(`node ${join(copy, file)}`);
}
console.log('Copies traced by @vercel/nft work.');

const yarn = `node ${join(tools.folder, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js')}`;
const settings = {
  nodeLinker: 'pnp',
  npmRegistryServer: tools.run('npm config get registry'),
  globalFolder: join(scratch, 'yarn-cache'),
  enableTelemetry: false,
  enableImmutableInstalls: false,
};
const plugged = new Project(join(scratch, 'yarn'), { dependencies: USED }, { install: false });
plugged.write('.yarnrc.yml', JSON.stringify(settings));
plugged.run(`${yarn} install`);
for (const file of ['bytes.js', 'bytes.cjs']) plugged.run(`${yarn} node ${file}`);
checkCommand(plugged, `${yarn} tagmend`);
console.log("It works under Yarn's Plug'n'Play.");
