import * as tagmend from 'tagmend';
import { batches } from '../support/batches.js';
import { bundle } from '../support/bundle.js';
import { launchBrowser, withChromium } from '../support/chromium.js';
import { CHROMIUM_DEPARTURES, hasNested, mayHangChromium } from '../support/chromium-departures.js';
import { compareWithOracle, NO_ANSWER } from '../support/compare.js';
import { describeCase } from '../support/contexts.js';
import { readDataFolder } from '../support/data.js';
import { generateMarkup } from '../support/generated-markup.js';
import { tagmendTree } from '../support/trees.js';
import { check, expectSame } from './check.js';
import { LIVE_CASES, SCRIPTS } from './live-dom-cases.js';

/** Runs inside Chromium, beside the helpers of `withChromium`. */
function treesInPage(jobs, parseInto) {
  const inert = new DOMParser().parseFromString('<!doctype html>', 'text/html');
  const trees = JSON.parse(jobs).map(({ input, elements }) => {
    inert.body.replaceChildren();
    const target = elements.reduce(
      (parent, { name, namespace }) => parent.appendChild(inert.createElementNS(namespace, name)),
      inert.body,
    );
    parseInto(target, input, { synthesizeParents: false });
    return dumpTree(target instanceof HTMLTemplateElement ? target.content : target, browserView);
  });
  return JSON.stringify(trees);
}

function* casesToCompare(seed, count) {
  for (const { name, text } of readDataFolder('pages', '.html')) {
    yield { name, input: text.replace(/^\uFEFF/, ''), context: ['div'] };
  }
  for (const { input, context } of generateMarkup({ seed, count, recentSyntax: true })) {
    const sample = { input, context: context ?? ['html'] };
    if (/\bscript$/.test(sample.context.at(-1))) continue;
    if (!mayHangChromium({ ...sample, ours: tagmendTree(tagmend, sample) })) yield sample;
  }
}

async function compareWithInnerHtml(code, cases) {
  return withChromium(async ({ inPage, trees }) => {
    // The page is replaced after a hang, so each call brings the bundle along.
    const load = `globalThis.entry ??= (() => { ${code}; return entry; })()`;
    const ourTrees = inPage(new Function('jobs', `return (${treesInPage})(jobs, (${load}).parseInto)`));
    const oracle = { name: 'Chromium', trees, departures: CHROMIUM_DEPARTURES, mayHang: mayHangChromium };
    const results = [];
    for (const batch of batches(cases)) {
      const [ours, theirs] = [await ourTrees(batch), await trees(batch)];
      for (const [index, testCase] of batch.entries()) {
        const differs = ours[index] !== theirs[index] || ours[index] === NO_ANSWER;
        const name = testCase.name ?? describeCase(testCase);
        const balanced = differs ? tagmendTree(tagmend, testCase) : '';
        if (differs && ours[index] === balanced) {
          // The nodes are the balancer's, so only a known departure of Chromium's parser can excuse this.
          for await (const result of compareWithOracle(tagmend, oracle, [testCase])) results.push(result);
        } else if (differs && hasNested(balanced, '<selectedcontent>', '<option>')) {
          results.push({ name, excuse: 'On insertion Chromium may choose an option that is inside selectedcontent' });
        } else {
          results.push(check(name, () => expectSame('tree', ours[index], theirs[index])));
        }
      }
    }
    return results;
  });
}

async function* inLivePages(code) {
  const browser = await launchBrowser();
  try {
    const context = await browser.newContext({ offline: true });
    for (const { name, policy, prepare, run, expected } of LIVE_CASES) {
      const page = await context.newPage();
      const meta = policy ? `<meta http-equiv=Content-Security-Policy content="${policy}">` : '';
      await page.setContent(
        `<!doctype html><script>${code.replaceAll('</script', '<\\/script')}</script>${meta}<body>`,
      );
      if (prepare) await page.evaluate(prepare);
      const call = `(${asExpression(run)})(entry.parseInto, ${JSON.stringify(SCRIPTS)})`;
      const result = await page.evaluate(call).catch((error) => error.message);
      yield check(name, () => expectSame('result', result, expected));
      await page.close();
    }
  } finally {
    await browser.close();
  }
}

/** A method's source lacks the keyword. */
function asExpression(run) {
  return String(run).replace(/^run\(/, 'function (');
}

export async function* liveDom({ seed, count }) {
  const { code } = await bundle("export * from 'tagmend/dom'", { format: 'iife', globalName: 'entry' });
  yield* inLivePages(code);
  yield* await compareWithInnerHtml(code, casesToCompare(seed, count));
}
