import { bundle } from '../support/bundle.js';
import { launchBrowser } from '../support/chromium.js';
import { check, expectSame } from './check.js';

const EXPECTED = {
  string: '<b>1</b><p><b>2</b>3 ∉</p>',
  tree: 'table',
  core: '<ul><li>∉</li></ul>',
  'windows-1252': '<p>€é</p>',
  'declared shift_jis': '日本',
  'stream cut inside a character': '<ul><li>日本</li></ul>',
  response: 'open p, text é, close p',
  records: 2,
  sanitize: '<p>a</p>',
};

/** Runs inside Chromium, in a page and in a worker. */
async function exercise({ BalanceStream, balance, events, parseEach, parseFragment, sanitize, toText }, core) {
  const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const streamOf = (...chunks) =>
    new ReadableStream({ pull: (output) => (chunks.length > 0 ? output.enqueue(chunks.shift()) : output.close()) });
  const cut = streamOf(bytes('<li>\x93'), bytes('\xfa\x96\x7b'));
  const response = new Response(bytes('<p>\xe9'), { headers: { 'content-type': 'text/html; charset=latin1' } });
  const describe = ({ type, element, data }) => `${type} ${element?.name ?? data}`;
  return {
    string: balance('<b>1<p>2</b>3 &notin;'),
    tree: parseFragment('<td>a').firstChild.name,
    core: core.balance('<li>&notin;'),
    'windows-1252': balance(bytes('<p>\x80\xe9')),
    'declared shift_jis': toText(bytes('<meta charset=shift_jis>\x93\xfa\x96\x7b')),
    'stream cut inside a character': (
      await Array.fromAsync(cut.pipeThrough(new BalanceStream({ encoding: 'shift_jis' })))
    ).join(''),
    response: (await Array.fromAsync(events(response), describe)).join(', '),
    records: (await Array.fromAsync(parseEach(streamOf('<html>a</html><ht', 'ml>b</html>')))).length,
    sanitize: sanitize('<p onclick=b()>a<script>c()</script>'),
  };
}

/** Runs inside Chromium. */
function inPage(code) {
  return import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))).then((module) => module.results);
}

/** Runs inside Chromium. */
function inWorker(code) {
  const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

export async function* bundled() {
  const start = `import * as tagmend from 'tagmend'; import * as core from 'tagmend/core';
    export const results = (${exercise})(tagmend, core);`;
  const places = [
    ['page', inPage, await bundle(start)],
    [
      'worker',
      inWorker,
      await bundle(`${start} results.then((all) => postMessage(all), reportError)`, { format: 'iife' }),
    ],
  ];
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ offline: true });
    for (const [place, run, { code }] of places) {
      const results = await page.evaluate(run, code);
      for (const [name, expected] of Object.entries(EXPECTED)) {
        yield check(`${name} in a ${place}`, () => expectSame('result', results[name] ?? null, expected));
      }
    }
  } finally {
    await browser.close();
  }
}
