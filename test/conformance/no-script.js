// The output of `clean` and `sanitize`, parsed again by Chromium, holds no script, handler or script URL.

import { balance, clean, sanitize, sanitizer } from 'tagmend';
import { batches } from '../support/batches.js';
import { withChromium } from '../support/chromium.js';
import { CLEAN_CONFIGS } from '../support/clean-configs.js';
import { contextElements, describeCase } from '../support/contexts.js';
import { readDataFolder } from '../support/data.js';
import { ADJUSTED, CONFIGS, WIDEST_ADJUSTMENTS } from '../support/sanitizer-configs.js';
import { generateScriptedMarkup } from '../support/scripted-markup.js';
import { shrink } from '../support/shrink.js';

/** Runs inside Chromium. Gives the first script that any parse of each input holds, or an empty string. */
function findScriptInPage(jobs) {
  const inert = new DOMParser().parseFromString('<!doctype html>', 'text/html');
  const isScriptUrl = (value) => /^\s*javascript:/i.test(value) || URL.parse(value)?.protocol === 'javascript:';
  const ACTIVE = 'script, iframe, frame, object, embed, base, use';
  const NAVIGATING =
    /^(html (a|area) href|html form action|html (input|button) formaction|svg a (xlink:)?href|MathML \S+ (xlink:)?href)$/;
  const scriptIn = (root) => {
    // Through the prototypes, since a form's controls hide its properties.
    const attributesOf = Object.getOwnPropertyDescriptor(Element.prototype, 'attributes').get;
    for (const element of (root instanceof HTMLTemplateElement ? root.content : root).querySelectorAll('*')) {
      const kind = `${element.namespaceURI.match(/html$|svg$|MathML$/)} ${element.localName}`;
      if (element.matches(ACTIVE) && kind !== 'html use' && kind !== 'MathML use') return kind;
      for (const { name, value } of attributesOf.call(element)) {
        const isHandler = /^on[a-z]{3,}$/.test(name) || (name.startsWith('on') && name in element);
        const isLink = NAVIGATING.test(`${kind} ${name}`) && isScriptUrl(value);
        const isAnimation = /^svg (set|animate) attributeName (xlink:)?href$/.test(`${kind} ${name} ${value}`);
        const isShadow = `${kind} ${name}` === 'html template shadowrootmode';
        if (isHandler || isLink || isAnimation || isShadow) return `${kind} ${name}="${value}"`;
      }
      const inContent = element instanceof HTMLTemplateElement && scriptIn(element);
      if (inContent) return inContent;
    }
    return '';
  };
  const answer = ({ input, elements: [context] }) => {
    const isFlow = context.name === 'div';
    const asDocument = isFlow && scriptIn(new DOMParser().parseFromString(input, 'text/html'));
    if (asDocument) return `${asDocument}, as a document`;
    for (const name of isFlow && input.length < 5000 ? ['div', 'td', 'template', 'html'] : [context.name]) {
      for (const owner of [document, inert]) {
        const root = owner.createElementNS(context.namespace, name);
        const scripting = owner === document;
        root.innerHTML = '<noscript><br></noscript>';
        if (name === 'div' && (root.querySelector('br') === null) !== scripting)
          throw new Error('Wrong scripting flag');
        let html = input;
        for (const round of [1, 2]) {
          if (round === 2 && html === input) break;
          root.innerHTML = html;
          const found = scriptIn(root);
          if (found) return `${found}, in ${name}, parse ${round}, scripting ${scripting}`;
          html = root.innerHTML;
        }
      }
    }
    return '';
  };
  return JSON.stringify(JSON.parse(jobs).map(answer));
}

const WIDEST = {
  schemes: ['http', 'https', 'data', 'blob', 'file'],
  allowElements:
    'form button input select option font area map x-y mglyph malignmark annotation-xml foreignobject desc g set animate use'.split(
      ' ',
    ),
  allowAttributes:
    'href xlink:href action formaction src to attributename encoding style id class is shadowrootmode data-*'.split(
      ' ',
    ),
};

const MAKERS = Object.entries({
  clean: (input, context) => clean(input, { context }),
  'clean, widest': (input, context) => clean(input, { context, ...WIDEST }),
  'clean, widest, no scripting': (input, context) => clean(input, { context, scripting: false, ...WIDEST }),
  ...Object.fromEntries(
    ['all', 'all, narrowed', 'only containers'].map((label) => [
      `clean, widest, ${label}`,
      (input, context) => clean(input, { context, ...WIDEST, ...CLEAN_CONFIGS[label] }),
    ]),
  ),
  'clean, all': (input, context) => clean(input, { context, ...CLEAN_CONFIGS.all }),
  'the filter, with scripting': (input, context) =>
    balance(input, { context, scripting: true, filters: [sanitizer(CONFIGS.everything)] }),
  ...Object.fromEntries(
    ['default', 'everything', 'removing', 'unwrapping', 'listing'].map((label) => [
      `sanitize, ${label}`,
      (input, context) => sanitize(input, { context, sanitizer: CONFIGS[label] }),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(ADJUSTED).map(([label, options]) => [
      `sanitize, adjusted, ${label}`,
      (input, context) => sanitize(input, { context, ...options }),
    ]),
  ),
  'the filter, adjusted': (input, context) =>
    balance(input, {
      context,
      scripting: true,
      filters: [sanitizer('default', { ...WIDEST_ADJUSTMENTS, keepContent: true })],
    }),
});
/** `clean` refuses a context in which nothing can be contained. */
const CLEAN_CONTEXTS = ['div', 'p', 'td'];
const FOR_PAGES = [
  'clean',
  'clean, widest',
  'clean, all',
  'sanitize, default',
  'sanitize, everything',
  'sanitize, adjusted, keeping content',
];

const outputOf = (make, { input, context }) => ({ input: make(input, contextElements(context)), context });

function* outputs({ seed, count }) {
  for (const { name, text } of readDataFolder('pages', '.html')) {
    for (const [label, make] of MAKERS.filter(([each]) => FOR_PAGES.includes(each))) {
      yield { ...outputOf(make, { input: text, context: ['div'] }), label, page: name };
    }
  }
  for (const sample of generateScriptedMarkup({ seed, count: Math.ceil(count / 5) })) {
    for (const [label, make] of MAKERS) {
      if (label.startsWith('clean') && !CLEAN_CONTEXTS.includes(sample.context[0])) continue;
      yield { ...outputOf(make, sample), label, make, sample };
    }
  }
}

/** Each has to be caught as it stands, the later ones only by one kind of parse. */
const UNSANITIZED = [
  '<script>go()</script>',
  '<p onclick=go()>',
  '<a href=" java\tscript:go()">',
  '<svg><a xlink:href=javascript:go()>',
  '<svg><set attributeName=href to=javascript:go()>',
  '<math href=javascript:go()>',
  '<form action=javascript:go()>',
  '<template><img onerror=go()>',
  '<noscript><img onerror=go()></noscript>',
  '<noscript><!--</noscript><img onerror=go()>-->',
  '<math><mtext><table><mglyph><style><img onerror=go()>',
].map((input) => ({ input, context: ['div'] }));

async function explain(findScript, { label, page, make, sample }, found) {
  if (page) return { name: `${label}: ${page}`, failure: found };
  const find = (cases) => findScript(cases.map((each) => outputOf(make, each)));
  const smallest = await shrink(sample, async (cases) => (await find(cases)).map(Boolean));
  const failure = `${outputOf(make, smallest).input}\nholds ${await find([smallest])}`;
  return { name: `${label}: ${describeCase(smallest)}`, failure };
}

export async function* noScript(settings) {
  yield* await withChromium(async ({ inPage }) => {
    const findScript = inPage(findScriptInPage);
    const results = (await findScript(UNSANITIZED)).map((found, index) => ({
      name: `unsanitized: ${UNSANITIZED[index].input}`,
      failure: found.includes(', ') ? undefined : 'The check found no script in it.',
    }));
    for (const batch of batches(outputs(settings))) {
      for (const [index, found] of (await findScript(batch)).entries()) {
        results.push(found === '' ? {} : await explain(findScript, batch[index], found));
      }
    }
    return results;
  });
}
