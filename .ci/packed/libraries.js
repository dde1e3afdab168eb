// Runs the recipes of docs/guides/moving.md on the packed packages.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, recipe } from './project.js';

const [scratch, tagmendTarball, parse5Tarball] = process.argv.slice(2);
const [tagmend, standIn] = [tagmendTarball, parse5Tarball].map((path) => `file:${path}`);
const LIBRARIES = { cheerio: '1.2.0', 'rehype-parse': '9.0.1', unified: '11.0.5' };

// The alias needs a registry to install from, so it is only held to the package's name and version.
const { name: standInName, version } = JSON.parse(
  readFileSync(new URL('../../packages/tagmend-parse5/package.json', import.meta.url), 'utf8'),
);
assert.deepEqual(JSON.parse(recipe('package.json')), { overrides: { parse5: `npm:${standInName}@^${version}` } });

const { overrides } = JSON.parse(recipe('tarballs.json').replace(/"file:.*?"/, JSON.stringify(standIn)));
const overridden = new Project(join(scratch, 'override'), {
  overrides,
  dependencies: {
    tagmend,
    ...LIBRARIES,
    'hast-util-raw': '9.2.2',
    jsdom: '29.1.1',
    'parse5-html-rewriting-stream': '8.1.1',
    'parse5-sax-parser': '8.0.1',
  },
});
assert.equal(overridden.run('node app.js'), 'tagmend tagmend');
overridden.run('node overridden.js');
console.log('The override works under cheerio, rehype-parse and jsdom, beside hast-util-raw and the SAX packages.');

const project = new Project(join(scratch, 'tools'), {
  overrides: { tagmend },
  dependencies: {
    ...LIBRARIES,
    tagmend,
    domhandler: '6.0.1',
    'tagmend-parse5': standIn,
    esbuild: '0.28.2',
    jest: '30.5.2',
    typescript: '5.9.3',
    '@types/node': '20.19.43',
    vite: '8.4.4',
    webpack: '5.113.0',
    'webpack-cli': '6.0.1',
  },
});
assert.equal(project.run('node app.js'), 'parse5 parse5');
for (const name of ['vite.config.js', 'webpack.config.js']) project.write(name, recipe('bundler.config.js'));
project.write('index.html', '<script type="module" src="app.js"></script>');
const BUNDLERS = {
  esbuild: `${recipe('esbuild.sh').trim()} && node app.bundle.js`,
  Vite: 'vite build --logLevel error --outDir by-vite && node --import ./no-page.js by-vite/assets/*.js',
  webpack:
    'webpack ./app.js --mode development --stats errors-only -o by-webpack && node --import ./no-page.js by-webpack/main.js',
};
for (const [name, command] of Object.entries(BUNDLERS)) {
  assert.equal(project.run(command), 'tagmend tagmend', name);
  console.log(`The alias works in ${name}.`);
}

project.run('jest --rootDir . commonjs.test.cjs');
project.run('node --no-experimental-require-module commonjs.cjs');
project.run('node one-copy.js');
project.run('node --no-experimental-require-module bytes.js');
// With a condition of its own, esbuild no longer asks for `module`, and so takes the build for Node.
project.run(
  'esbuild bytes.js --bundle --platform=node --conditions=production --outfile=for-node.cjs && node for-node.cjs',
);
project.run(
  'tsc --noEmit --strict --skipLibCheck --target es2022 --module commonjs --moduleResolution node10 old-resolution.ts',
);
project.write('node16.cts', readFileSync(join(project.folder, 'old-resolution.ts')));
project.run('tsc --noEmit --strict --skipLibCheck --target es2022 --module node16 node16.cts');
console.log('Jest and CommonJS without require(esm) load it, and current Node has one copy.');
