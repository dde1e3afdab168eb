import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { NO_ANSWER } from './compare.js';
import { contextElements } from './contexts.js';
import { SetupError } from './data.js';
import { dumpTree } from './dump.js';
import { browserView } from './views.js';

const LEAST_MILLISECONDS = 2000;
const CHARACTERS_PER_MILLISECOND = 100;

function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  const candidates = CHROMIUM ? [CHROMIUM] : PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = candidates.find((candidate) => existsSync(candidate));
  if (path !== undefined) return path;
  throw new SetupError(`${CHROMIUM || 'chromium'} was not found. Put chromium on PATH, or set CHROMIUM to its path.`);
}

/** Runs inside Chromium. Documents from DOMParser are inert: they run no scripts and load nothing. */
function parseInPage({ input, elements }) {
  if (elements === null) return new DOMParser().parseFromString(input, 'text/html');
  globalThis.inertDocument ??= new DOMParser().parseFromString('<!doctype html>', 'text/html');
  const { inertDocument } = globalThis;
  // The context is in the document, as on a page: that is when a `selectedcontent` takes its copy.
  inertDocument.body.replaceChildren();
  const innermost = elements.reduce(
    (parent, { name, namespace }) => parent.appendChild(inertDocument.createElementNS(namespace, name)),
    inertDocument.body,
  );
  innermost.innerHTML = input;
  return innermost instanceof HTMLTemplateElement ? innermost.content : innermost;
}

/** Runs inside Chromium. A document has no `innerHTML`, so its children are written one by one. */
function serializeInPage(document) {
  const write = (node) => {
    if (node instanceof DocumentType) return `<!DOCTYPE ${node.name}>`;
    if (node instanceof Element) return node.outerHTML;
    const holder = document.createElement('div');
    holder.append(node.cloneNode());
    return holder.innerHTML;
  };
  return Array.from(document.childNodes, write).join('');
}

/** Runs inside Chromium. From here on the page loads nothing, and runs no script or handler from markup. */
function forbidLoading() {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
}

/** A browser in which no host name resolves. */
export function launchBrowser(flags = []) {
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND', ...flags];
  return chromium.launch({ executablePath: findChromium(), args });
}

async function launch() {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: [dumpTree, browserView, parseInPage, serializeInPage].join('\n') });
    await page.evaluate(forbidLoading);
    return { browser, page };
  } catch (error) {
    await browser.close();
    throw error;
  }
}

/** Gives null if the page crashes, or does not answer in time. */
async function evaluateInTime(page, run, cases) {
  // One JSON string crosses much faster than many values, and keeps lone surrogates.
  const jobs = JSON.stringify(
    cases.map(({ input, context, sanitizer, adjustments }) => ({
      input,
      sanitizer,
      adjustments,
      elements: context && contextElements(context),
    })),
  );
  let timer;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, LEAST_MILLISECONDS + jobs.length / CHARACTERS_PER_MILLISECOND, null);
  });
  try {
    return await Promise.race([page.evaluate(run, jobs).then(JSON.parse), timeUp]);
  } catch (error) {
    if (error.message.includes('Target crashed')) return null;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Calls `use` with `{ trees, serializations, inPage }`. The first two turn a list of cases into a list of strings, with `NO_ANSWER`
 * for a case on which Chromium hangs or crashes. `inPage` makes more of their kind, from a function of JSON that runs in the page.
 */
export async function withChromium(use) {
  let running = await launch();
  const answer = async (run, cases) => {
    const answers = await evaluateInTime(running.page, run, cases);
    if (answers !== null) return answers;
    // A renderer that hangs also eats memory, so it has to go at once.
    await running.browser.close();
    running = await launch();
    if (cases.length === 1) return [NO_ANSWER];
    const oneByOne = [];
    for (const testCase of cases) oneByOne.push(...(await answer(run, [testCase])));
    return oneByOne;
  };
  const inPage = (run) => (cases) => answer(run, cases);
  try {
    return await use({
      inPage,
      trees: inPage((jobs) => JSON.stringify(JSON.parse(jobs).map((job) => dumpTree(parseInPage(job), browserView)))),
      serializations: inPage((jobs) =>
        JSON.stringify(JSON.parse(jobs).map((job) => serializeInPage(parseInPage(job)))),
      ),
    });
  } finally {
    await running.browser.close();
  }
}
