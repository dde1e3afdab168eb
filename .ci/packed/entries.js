// Loads and type-checks every entry of the package that is installed in the given project.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = process.argv[2];
const tools = fileURLToPath(new URL('../../node_modules', import.meta.url));
const { exports } = JSON.parse(readFileSync(join(project, 'node_modules/tagmend/package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `tagmend${path.slice(1)}`);

function write(name, text) {
  writeFileSync(join(project, name), text);
  return name;
}

function run(what, command, ...parameters) {
  const { status, stdout, stderr, error } = spawnSync(command, parameters, { cwd: project, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${what} failed:\n${error ?? stdout + stderr}`);
  process.exitCode = 1;
}

const loading = (load) => `
  const assert = ${load}('node:assert');
  for (const entry of ${JSON.stringify(entries)}) assert.notDeepEqual(Object.keys(${load}(entry)), [], entry);
  assert.equal((${load}('tagmend')).balance('<li>a'), '<ul><li>a</li></ul>');`;

run('import', process.execPath, write('load.mjs', loading('await import')));
run('require', process.execPath, write('load.cjs', loading('require')));

const USES = `
  import { balance, parseFragment } from 'tagmend';
  export const html: string = balance('<li>a', { context: 'ul' });
  export const count: number = parseFragment(new Uint8Array()).children.length;
  // @ts-expect-error The types are not \`any\`.
  balance('', { context: 1 });`;

const DOM_USES = `
  import { BalanceStream, events } from 'tagmend';
  import { parseInto } from 'tagmend/dom';
  export const row: HTMLTableRowElement = parseInto(document.createElement('tr'), '<td>');
  export const fragment: DocumentFragment = parseInto(document.createDocumentFragment(), '<td>', { context: row });
  export const root: ShadowRoot = parseInto(row.attachShadow({ mode: 'open' }), '');
  export const stream: ReadableStream<string> = new Blob([]).stream().pipeThrough(new BalanceStream());
  events(new Response(''), { signal: AbortSignal.abort() });
  // @ts-expect-error A selector is no target.
  parseInto('body', '');`;

const PLATFORMS = {
  '@types/node': { uses: USES, lib: ['es2022'], types: ['node'], typeRoots: [join(tools, '@types')] },
  'lib.dom': { uses: USES + DOM_USES, lib: ['es2022', 'dom'], types: [] },
};

const RESOLUTIONS = [
  { module: 'node16', moduleResolution: 'node16', extensions: ['mts', 'cts'] },
  { module: 'nodenext', moduleResolution: 'nodenext', extensions: ['mts', 'cts'] },
  { module: 'esnext', moduleResolution: 'bundler', extensions: ['ts'] },
];

// These extend Node's streams, or use a library whose types do.
const NEEDS_NODE = /cheerio|\/WritableStream/;

function everyEntryFor(platform) {
  const usable = entries.filter((entry) => platform === '@types/node' || !NEEDS_NODE.test(entry));
  return usable.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');
}

for (const [platform, { uses, ...environment }] of Object.entries(PLATFORMS)) {
  for (const { extensions, ...resolution } of RESOLUTIONS) {
    const files = extensions.map((extension) => write(`uses.${extension}`, everyEntryFor(platform) + uses));
    const strictness = { strict: true, skipLibCheck: false, noEmit: true, target: 'es2022' };
    write(
      'tsconfig.json',
      JSON.stringify({ files, compilerOptions: { ...strictness, ...environment, ...resolution } }),
    );
    run(`Types under ${resolution.moduleResolution} with ${platform}`, join(tools, '.bin/tsc'));
  }
}

const linkedom = `
  import { DOMParser, parseHTML } from 'linkedom';
  import { parseInto } from 'tagmend/dom';
  parseInto(parseHTML('').document.body, '').innerHTML;
  const document = new DOMParser().parseFromString('', 'text/html');
  parseInto(document.createDocumentFragment(), '', { context: document.body }).firstChild;`;
// linkedom's own declarations do not pass a check. jsdom's nodes have lib.dom's types.
const paths = { linkedom: [join(tools, 'linkedom/types/esm/index.d.ts')] };
const compilerOptions = { strict: true, skipLibCheck: true, noEmit: true, module: 'nodenext', types: [], paths };
write('tsconfig.json', JSON.stringify({ files: [write('linkedom.mts', linkedom)], compilerOptions }));
run("Types with linkedom's nodes", join(tools, '.bin/tsc'));
