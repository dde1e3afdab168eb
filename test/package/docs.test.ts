// The examples in the README and the docs run here. A statement followed by `// value` is checked against that value,
// and a command against the lines below it. Each example also has to compile as strict TypeScript.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CLEAN_VALIDATORS } from '../../dist/content/allow-list/policy.js';
import { DEFAULT_LIMITS } from '../../dist/model/limits.js';
import { OPTION_VALIDATORS } from '../../dist/model/options/options.js';
import { folderWith, MAIN } from '../support/command.js';
import { DOC_PAGES } from '../support/docs.js';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const PAGES = ['README.md', ...DOC_PAGES];
const REFERENCE = DOC_PAGES.filter((page) => page.includes('/reference/') && !page.endsWith('command.md'))
  .map(read)
  .join('');

// Inside the package, `tagmend` resolves to its own build.
const FOLDER = new URL(`test/.examples-${process.pid}/`, ROOT);
mkdirSync(FOLDER);

/** The files that the examples read. */
const FILES = {
  'links.html': Buffer.from('<A HREF="https://old.example/">Café', 'latin1'),
  'prices.html': '<table class=prices><thead><tr><th>Tree<th>Price<tbody><tr><td>Oak<td>12<tr><td>Ash<td>9</table>',
  'article.html': `<title>Why oaks last | Garden Post</title><meta property=article:published_time content=2024-05-03>
    <nav><a href=/>Home</a> <a href=/trees>Trees</a></nav><article><h1>Why oaks last</h1>
    <p>An oak grows slowly, and its <a href=bark>bark</a> keeps off fungi for centuries.
    ${'<p>Its roots reach far below the frost, so it outlives those who plant it, and their children too.'.repeat(5)}</article>`,
};
beforeAll(() => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(new URL(name, FOLDER), text);
  process.chdir(fileURLToPath(FOLDER));
});
afterAll(() => {
  process.chdir(fileURLToPath(ROOT));
  rmSync(FOLDER, { recursive: true });
});

const CLAIM =
  /^(?!import |const |let |\s|[}\])])(.+(?:\n(?:[ ].*|[}\])].*))*?); \/\/ ((?:['"`[{\d-]|true|false|null|undefined).*)$/gm;

/** A `ts` block that imports nothing lists signatures, and is no example. */
const examplesOf = (page) =>
  [...read(page).matchAll(/^```(js|ts)\n(.*?)^```/gms)]
    .filter(([, language, code]) => language === 'js' || /^import /m.test(code))
    .map(([, language, code], index) => ({ name: `${page.replace(/\W/g, '-')}-${index + 1}`, language, code }));

describe.each(PAGES)('%s', (page) => {
  const text = read(page);

  test.each(examplesOf(page))('example %$', async ({ name, language, code }) => {
    const checked = code.replace(CLAIM, (_, actual, expected) => `claims.push([${actual}, ${expected}]);`);
    const file = new URL(`${name}.${language}`, FOLDER);
    writeFileSync(file, `export const claims = [];\n${checked}`);
    const { claims } = await import(fileURLToPath(file));
    expect(claims.length).toBe(code.match(/; \/\/ /g)?.length);
    for (const [actual, expected] of claims) expect(actual).toEqual(expected);
  });

  const transcripts = [...text.matchAll(/^```console\n(.*?)^```/gms)].map(([, transcript], index) => [
    index + 1,
    transcript,
  ]);

  test.skipIf(process.platform === 'win32').each(transcripts)('command example %i', (_, transcript) => {
    const cwd = folderWith({ 'page.html.gz': gzipSync('<p>') });
    const env = { ...process.env, NODE: process.execPath, MAIN };
    for (const step of transcript.split(/^\$ /m).slice(1)) {
      const [command, ...printed] = step.split('\n');
      const script = `tagmend() { "$NODE" "$MAIN" "$@"; }; exec 2>&1; ${command}`;
      const { stdout } = spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
      expect(stdout.trimEnd(), command).toBe(printed.join('\n').trimEnd());
    }
  });

  test('its links lead somewhere', () => {
    const anchorsOf = (markdown) =>
      [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const [link, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path === '' ? text : readFileSync(new URL(path, new URL(page, ROOT)), 'utf8');
      expect(['', ...anchorsOf(target)], link).toContain(anchor);
    }
    if (page !== 'README.md') expect(read('README.md')).toContain(`(${page})`);
  });
});

test('the examples compile as strict TypeScript', () => {
  const folder = new URL('typed/', FOLDER);
  mkdirSync(folder);
  for (const { name, code } of PAGES.flatMap(examplesOf)) writeFileSync(new URL(`${name}.ts`, folder), code);
  const project = { extends: '../../release/types/tsconfig.json', include: ['*.ts'] };
  writeFileSync(new URL('tsconfig.json', folder), JSON.stringify(project));
  const tsc = fileURLToPath(new URL('node_modules/typescript/bin/tsc', ROOT));
  const { stdout, status } = spawnSync(process.execPath, [tsc, '--noEmit', '-p', fileURLToPath(folder)], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test('the reference has every option', () => {
  const limits = Object.keys(DEFAULT_LIMITS).map((name) => `limits.${name}`);
  const names = [...Object.keys(OPTION_VALIDATORS), ...Object.keys(CLEAN_VALIDATORS), ...limits];
  expect(names.filter((name) => !REFERENCE.includes(`\`${name}\``))).toEqual([]);
});

test('the reference has every export, and each of our own types', async () => {
  const names = [];
  for (const { module, types } of Object.values(JSON.parse(read('package.json')).exports).filter(
    ({ types }) => types,
  )) {
    names.push(...Object.keys(await import(fileURLToPath(new URL(module, ROOT)))));
    for (const [, list] of read(types.default).matchAll(/^export (?:type )?\{([^}]*)\} from '\./gm))
      names.push(...list.match(/\w+\b(?! as )/g));
  }
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(REFERENCE))).toEqual([]);
});

test('every public name has a doc comment', () => {
  const entries = Object.values(JSON.parse(read('package.json')).exports).flatMap(({ types }) => types?.default ?? []);
  const lacking = [];
  for (const entry of entries) {
    const url = new URL(entry, ROOT);
    const index = readFileSync(url, 'utf8');
    const own = [...index.matchAll(/^export (?:declare )?(?:function|class|const|interface|type) (\w+)/gm)];
    const places = own.map(([, name]) => [name, index]);
    for (const [, list, from] of index.matchAll(/^export (?:type )?\{([^}]*)\} from '(\.[^']*)\.js'/gm)) {
      const source = readFileSync(new URL(`${from}.d.ts`, url), 'utf8');
      for (const name of list.split(',')) places.push([name.replace(/\btype |\sas \w+/g, '').trim(), source]);
    }
    for (const [name, source] of places.filter(([name]) => name !== '')) {
      if (!new RegExp(`\\*/\\nexport (?:declare )?\\w+ ${name}\\b`).test(source)) lacking.push(name);
    }
  }
  expect(entries.length).toBeGreaterThan(1);
  expect(lacking).toEqual([]);
});
