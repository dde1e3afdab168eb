import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const PAGE = '<!doctype html><title>a &amp; b</title><p><b>c<p>d</b><table><td><svg><path/></svg></table><!--e-->';

/** What a fresh process has loaded after these calls, and whether it has asked for the web streams. */
function loadedBy(calls) {
  const program = `
    import { createRequire } from 'node:module';
    const loaded = [];
    const { TransformStream } = globalThis;
    Object.defineProperty(globalThis, 'TransformStream', { get: () => (loaded.push('web streams'), TransformStream) });
    const tagmend = await import('tagmend');
    const page = ${JSON.stringify(PAGE)};
    ${calls};
    console.log([...loaded, ...Object.keys(createRequire(import.meta.url).cache)].join('\\n'));`;
  const loaded = execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });
  return [...new Set(loaded.match(/web streams|(?<=late-)[\w-]+|package-[\w-]+-copy/g))].sort();
}

test.each([
  ['tagmend.parseDocument(page); tagmend.parseFragment(page); tagmend.createParser({}).end(page)', []],
  ['tagmend.parseFragment(page, { filters: [tagmend.removeElements("p > b")] })', []],
  ['tagmend.clean(page)', ['content-clean-clean']],
  ['tagmend.parseDocument(page, { xml: true }); tagmend.balance(page)', []],
  ['tagmend.parseDocument(Buffer.from(page))', ['exodus-bytes-encoding-browser']],
  ['new tagmend.BalanceStream()', ['web streams']],
])('%s loads only what it needs', (calls, parts) => {
  expect(loadedBy(calls)).toEqual(parts);
});
