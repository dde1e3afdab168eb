import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { contextElements } from './contexts.js';
import { SetupError } from './data.js';
import { dumpTree } from './dump.js';
import { browserView } from './views.js';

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
  const innermost = elements.reduce(
    (parent, { name, namespace }) => parent.appendChild(inertDocument.createElementNS(namespace, name)),
    inertDocument.createDocumentFragment(),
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

/** Calls `use` with `{ trees, serializations }`. Each turns a list of cases into a list of strings. */
export async function withChromium(use) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: [dumpTree, browserView, parseInPage, serializeInPage].join('\n') });
    // One JSON string crosses much faster than many values, and keeps lone surrogates.
    const inPage = (run) => async (cases) => {
      const jobs = cases.map(({ input, context }) => ({ input, elements: context && contextElements(context) }));
      return JSON.parse(await page.evaluate(run, JSON.stringify(jobs)));
    };
    return await use({
      trees: inPage((jobs) => JSON.stringify(JSON.parse(jobs).map((job) => dumpTree(parseInPage(job), browserView)))),
      serializations: inPage((jobs) =>
        JSON.stringify(JSON.parse(jobs).map((job) => serializeInPage(parseInPage(job)))),
      ),
    });
  } finally {
    await browser.close();
  }
}
