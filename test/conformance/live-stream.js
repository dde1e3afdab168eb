// `streamInto` beside Chromium's `streamAppendHTMLUnsafe`, and in pages where script would run.
import * as tagmend from 'tagmend';
import { bundle } from '../support/bundle.js';
import { launchBrowser } from '../support/chromium.js';
import { mayHangChromium } from '../support/chromium-departures.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';
import { tagmendTree } from '../support/trees.js';
import { check, expectSame } from './check.js';

/**
 * Runs inside Chromium. Not counted as text are white space, which waits between the parts of a table, scripts, the copy
 * in `selectedcontent`, and the U+FFFD that Chromium makes of a U+0000 after `<`.
 */
async function streamBoth(chunks) {
  const [ours, theirs, whole] = [0, 1, 2].map(() => document.createElement('div'));
  const options = { scripting: true, synthesizeParents: false };
  const writers = [entry.streamInto(ours, { ...options, unsafe: true }), theirs.streamAppendHTMLUnsafe()].map(
    (stream) => stream.getWriter(),
  );
  const lengthOf = (root) => {
    const copy = root.cloneNode(true);
    for (const element of copy.querySelectorAll('script, selectedcontent')) element.remove();
    return copy.textContent.replace(/[\s\uFFFD]/g, '').length;
  };
  let lag = 0;
  for (const chunk of chunks) {
    for (const writer of writers) await writer.write(chunk);
    lag = Math.max(lag, lengthOf(theirs) - lengthOf(ours));
  }
  for (const writer of writers) await writer.close();
  entry.parseInto(whole, chunks.join(''), options);
  const atOnce = Object.assign(document.createElement('div'), { innerHTML: chunks.join('') });
  return { lag, ours: ours.innerHTML, theirs: theirs.innerHTML, whole: whole.innerHTML, atOnce: atOnce.innerHTML };
}

/** Runs inside Chromium. */
async function streamLive([input, options]) {
  const target = document.body.appendChild(document.createElement('div'));
  const writer = entry.streamInto(target, options).getWriter();
  for (const character of input) {
    await writer.write(character);
    if (character === '>') await new Promise((resolve) => setTimeout(resolve, 5));
  }
  await writer.close();
  return [window.ran ?? false, target.querySelectorAll('script').length, target.querySelector('b')?.textContent];
}

/** Runs inside Chromium. */
async function keepsPlace() {
  const target = document.body.appendChild(document.createElement('div'));
  const writer = entry.streamInto(target, { unsafe: true }).getWriter();
  await writer.write('<table><tr><td><input><div style="height:20px;overflow:auto"><p style="height:200px">some te');
  const [input, box, { firstChild: text }] = target.querySelectorAll('input, div, p');
  input.focus();
  getSelection().setBaseAndExtent(text, 1, text, 4);
  box.scrollTop = 50;
  await writer.write('xt</div></td>stray<td>more');
  await writer.close();
  return [document.activeElement === input, String(getSelection().getRangeAt(0)), box.scrollTop];
}

const SCRIPTS =
  '<script>ran=1;           </script><svg><script>ran=1</script></svg><i><p><script>ran=1</script></i><b>a</b>';
const HANDLERS =
  '<table><img src=x onerror="ran=1"><td><svg onload="ran=1"></svg><iframe srcdoc="<script>parent.ran=1</script>"></iframe>';
const TRUSTED_TYPES = "require-trusted-types-for 'script'";

const LIVE_CASES = [
  ['by default nothing runs', '', streamLive, [HANDLERS + SCRIPTS, {}], [false, 0, 'a']],
  [
    'with unsafe a handler runs',
    '',
    streamLive,
    ['<img src=x onerror="ran=1"><b>a</b><br><br>', { unsafe: true }],
    [1, 0, 'a'],
  ],
  ['with unsafe no script runs', '', streamLive, [SCRIPTS, { unsafe: true }], [false, 3, 'a']],
  ['under Trusted Types', TRUSTED_TYPES, streamLive, [HANDLERS + SCRIPTS, {}], [false, 0, 'a']],
  ['unsafe, under Trusted Types', TRUSTED_TYPES, streamLive, [SCRIPTS, { unsafe: true }], [false, 3, 'a']],
  ['a focus, a selection and a scroll position survive', '', keepsPlace, null, [true, 'ome', 50]],
];

function judge(input, { lag, ours, theirs, whole, atOnce }) {
  const result = check(JSON.stringify(input), () => {
    expectSame("tree, beside parseInto's", ours, whole);
    expectSame('characters behind Chromium', lag, 0);
  });
  if (result.failure !== undefined || ours === theirs) return result;
  if (ours === atOnce) return { ...result, excuse: "Chromium's stream differs from its own innerHTML, which we match" };
  if (theirs === atOnce) return { ...result, excuse: 'parseInto differs from innerHTML too, which live-dom judges' };
  return check(result.name, () => expectSame('tree', ours, theirs));
}

export async function* liveStream({ seed, count }) {
  const { code } = await bundle("export * from 'tagmend/live'; export * from 'tagmend/dom'", {
    format: 'iife',
    globalName: 'entry',
  });
  const browser = await launchBrowser(['--enable-experimental-web-platform-features']);
  try {
    const context = await browser.newContext({ offline: true });
    const openPage = async (policy) => {
      const page = await context.newPage();
      const meta = policy && `<meta http-equiv=Content-Security-Policy content="${policy}">`;
      await page.setContent(
        `<!doctype html><script>${code.replaceAll('</script', '<\\/script')}</script>${meta}<body>`,
      );
      return page;
    };
    for (const [name, policy, run, given, expected] of LIVE_CASES) {
      const page = await openPage(policy);
      const result = await page.evaluate(run, given).catch((error) => error.message);
      yield check(name, () => expectSame('result', result, expected));
      await page.close();
    }
    const page = await openPage("default-src 'none'");
    const random = new Random(seed);
    for (const { input } of generateMarkup({ seed, count, recentSyntax: true })) {
      const sample = { input, context: ['div'] };
      if (mayHangChromium({ ...sample, ours: tagmendTree(tagmend, sample) })) continue;
      yield judge(input, await page.evaluate(streamBoth, random.split(input)));
    }
  } finally {
    await browser.close();
  }
}
