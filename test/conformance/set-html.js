// `sanitize` against Chromium's `setHTML` and `innerHTML`.

import * as tagmend from 'tagmend';
import { batches } from '../support/batches.js';
import { withChromium } from '../support/chromium.js';
import { NO_ANSWER } from '../support/compare.js';
import { contextElements, describeCase } from '../support/contexts.js';
import { readDataFolder } from '../support/data.js';
import { ADJUSTED, CONFIGS, generateConfigs } from '../support/sanitizer-configs.js';
import { generateScriptedMarkup } from '../support/scripted-markup.js';
import { shrink } from '../support/shrink.js';
import { tagmendTree } from '../support/trees.js';
import { check, expectSame } from './check.js';

const SHORT_RUN = 5000;
const REFUSED = 'refused with a TypeError';

/** Runs inside Chromium. Gives its HTML, and its HTML once the tree has lost what `sanitize` alone takes out. */
function setHtmlInPage(jobs) {
  const inert = new DOMParser().parseFromString('<!doctype html>', 'text/html');
  const isScriptUrl = (value) => URL.parse(value)?.protocol === 'javascript:';
  const HTML = 'http://www.w3.org/1999/xhtml';
  const NO_CONTENT =
    /^(script|style|noscript|template|textarea|title|xmp|plaintext|noembed|noframes|iframe|object|embed|frame|base|video|select)$/;
  /** Makes the adjustments with the methods of Chromium's `Sanitizer`, for the names that the input holds. */
  const adjust = (config, { allowElements = [], allowAttributes = [], keepContent }, input) => {
    // The constructor keeps these unless told otherwise, and `setHTML` does not.
    const unsaid = { comments: false, dataAttributes: false, processingInstructions: [] };
    const sanitizer = new Sanitizer(config === 'default' ? config : { ...unsaid, ...config });
    const namespaces = [HTML, 'http://www.w3.org/2000/svg', 'http://www.w3.org/1998/Math/MathML'];
    const listed = sanitizer.get().elements;
    const isListed = (name, namespace) => listed.some((each) => each.name === name && each.namespace === namespace);
    const allowed = new Set(allowElements.flatMap((each) => [each, each.toLowerCase()]));
    for (const name of allowed) {
      for (const namespace of namespaces) if (!isListed(name, namespace)) sanitizer.allowElement({ name, namespace });
    }
    for (const name of allowAttributes) {
      if (name === 'data-*') sanitizer.setDataAttributes(true);
      if (name === 'xlink:href') sanitizer.allowAttribute({ name: 'href', namespace: 'http://www.w3.org/1999/xlink' });
      for (const spelling of [name, name.toLowerCase()]) sanitizer.allowAttribute(spelling);
    }
    const written = input.toLowerCase().match(/(?<=<\/?)[a-z][^\s/>]*/g) ?? [];
    for (const name of keepContent ? new Set([...written, 'head', 'body', 'tbody', 'tr', 'colgroup', 'img']) : []) {
      if (!NO_CONTENT.test(name) && !isListed(name, HTML) && !allowed.has(name))
        sanitizer.replaceElementWithChildren(name);
    }
    return sanitizer;
  };
  const answer = ({ input, sanitizer, adjustments, elements: [{ name, namespace }] }) => {
    const root = inert.createElementNS(namespace, name);
    try {
      root.setHTML(input, { sanitizer: adjustments ? adjust(sanitizer, adjustments, input) : sanitizer });
    } catch (error) {
      return { html: `refused with a ${error.name}` };
    }
    const html = root.innerHTML;
    const departures = new Set();
    const seen = new Set([name]);
    const reasonToRemove = (tag, { name, value }) => {
      if (/^on[a-z]{3}[a-z\d]*$/.test(name)) return 'a handler that Chromium does not know';
      if (tag === 'template' && name === 'shadowrootmode') return 'a shadow root that found no host';
      const isLink = /^(xlink:)?href$/.test(name) && (seen.has('math') || (tag === 'a' && seen.has('svg')));
      const isForm = /^(area href|form action|(input|button) formaction)$/.test(`${tag} ${name}`);
      const isAnimation = /^(set|animate|animatetransform) attributename (.*:)?href$/i.test(`${tag} ${name} ${value}`);
      const isActive = ((isLink || isForm) && isScriptUrl(value)) || (isAnimation && seen.has('svg'));
      return isActive ? 'an attribute that is script in another namespace' : null;
    };
    const visit = (parent) => {
      const content = parent instanceof HTMLTemplateElement ? parent.content : parent;
      for (const element of [...content.children]) {
        const tag = element.localName;
        if (/^(base|embed|frame|iframe|object|script)$/.test(tag) || (tag === 'use' && seen.has('svg'))) {
          departures.add('an element that is script in another namespace');
          element.remove();
          continue;
        }
        seen.add(tag).add(element.namespaceURI.endsWith('MathML') ? 'math' : element.namespaceURI.split('/').at(-1));
        for (const attribute of [...element.attributes]) {
          const reason = reasonToRemove(tag, attribute);
          if (reason === null) continue;
          departures.add(reason);
          element.removeAttributeNode(attribute);
        }
        visit(element);
      }
    };
    visit(root);
    return { html, safer: root.innerHTML, departure: [...departures][0] };
  };
  return JSON.stringify(JSON.parse(jobs).map(answer));
}

function sanitized({ input, context, sanitizer, adjustments }) {
  try {
    return tagmend.sanitize(input, { sanitizer, ...adjustments, context: contextElements(context) });
  } catch (error) {
    if (error instanceof TypeError && error.message.startsWith('Option "sanitizer')) return REFUSED;
    throw error;
  }
}

const DOUBTFUL = /<(svg|math|noscript|select|frameset|col)/;
/** An instruction that holds an end tag is written as a comment. */
const undefused = (html) => html.replace(/\\3C |&lt;/g, '<').replace(/<!--(\?.*?\?)-->/gs, '<$1>');

/** Null if the difference has no excuse. */
function verdict(testCase, answer) {
  if (answer === NO_ANSWER) return { excuse: 'Chromium crashes or hangs' };
  const { html, safer = html, departure } = answer;
  const ours = sanitized(testCase);
  if (ours === html) return {};
  if (ours === safer) return { excuse: `tagmend also removes ${departure}` };
  const isDefused =
    DOUBTFUL.test(`<${testCase.context}>${testCase.input}`) && undefused(ours) === undefused(safer ?? '');
  return isDefused ? { excuse: 'tagmend escapes "<" in raw text or a comment that may be read as markup' } : null;
}

function* cases({ seed, count }) {
  const configs = Object.entries(CONFIGS);
  for (const [index, { name, text }] of readDataFolder('pages', '.html').entries()) {
    const input = text.replace(/^\uFEFF/, '');
    // In a short run a page gets the first two configurations, and one of the others.
    const chosen = count > SHORT_RUN ? configs : [configs[0], configs[1], configs[2 + (index % (configs.length - 2))]];
    for (const [label, sanitizer] of chosen) yield { page: `${name}, ${label}`, input, context: ['div'], sanitizer };
  }
  const generated = generateConfigs({ seed, count });
  const adjusted = Object.values(ADJUSTED);
  let index = 0;
  for (const sample of generateScriptedMarkup({ seed, count: Math.ceil(count / 2) })) {
    yield { ...sample, sanitizer: configs[index++ % configs.length][1] };
    yield { ...sample, sanitizer: generated.next().value };
    const { sanitizer, ...adjustments } = adjusted[index % adjusted.length];
    // An HTML `use` after `svg` goes with its content, which cannot be found again once Chromium has unwrapped it.
    const isComparable = !adjustments.keepContent || !sample.input.includes('<use');
    if (index % 5 === 0 && isComparable) yield { ...sample, sanitizer, adjustments };
  }
}

/** Whether the parser moves content for a table or for misnested tags, and no more than that move differs. */
function differsByMoves(testCase, theirs) {
  const { input, sanitizer, adjustments } = testCase;
  if (!/<t(?:able|r)\b|<(a|b|i|font|form)\b.*<\/?\1\b/s.test(input)) return false;
  const ours = undefused(sanitized(testCase));
  if (input.includes('shadowrootmode') && ours.replace(/<template.*<\/template>/s, '') === theirs) return true;
  const sorted = (text) => [...text].sort().join('');
  const unwraps = adjustments?.keepContent || sanitizer.replaceWithChildrenElements?.length > 0;
  return unwraps && sorted(ours) === sorted(undefused(theirs));
}

async function explain(chromium, setHtml, testCase) {
  const { page, sanitizer, adjustments } = testCase;
  const configured = (each) => ({ ...each, sanitizer, adjustments });
  const whichFail = async (smaller) =>
    (await setHtml(smaller.map(configured))).map((answer, at) => verdict(configured(smaller[at]), answer) === null);
  const smallest = page ? testCase : configured(await shrink(testCase, whichFail));
  const name = page ?? `${describeCase(smallest)} with ${JSON.stringify({ sanitizer, ...adjustments })}`;
  const [tree] = await chromium.trees([smallest]);
  if (!page && tree !== tagmendTree(tagmend, smallest)) {
    return { name, excuse: 'the trees differ before sanitizing, which is for the chromium-generated suite to judge' };
  }
  const [{ html, safer = html }] = await setHtml([smallest]);
  if (differsByMoves(smallest, safer)) {
    return { name, excuse: 'Chromium unwraps elements and attaches shadow roots before the parser moves content' };
  }
  if (!page && /<plaintext[^>]*><(a|b|i|font)\b/.test(safer)) {
    return { name, excuse: 'tagmend leaves out the tags of formatting that is reopened inside plaintext' };
  }
  return check(name, () => expectSame('HTML', sanitized(smallest), safer));
}

export async function* setHtml(settings) {
  yield* await withChromium(async (chromium) => {
    const ask = chromium.inPage(setHtmlInPage);
    const results = [];
    for (const batch of batches(cases(settings))) {
      for (const [index, answer] of (await ask(batch)).entries()) {
        const result = verdict(batch[index], answer) ?? (await explain(chromium, ask, batch[index]));
        if (batch[index].page && result.excuse) result.excuse += ' (on a page)';
        results.push(result);
      }
    }
    return results;
  });
}
