import { NAMESPACES } from './contexts.js';
import { Random } from './random.js';

const svg = (name) => ({ name, namespace: NAMESPACES.svg });
const math = (name) => ({ name, namespace: NAMESPACES.math });
const XLINK_HREF = { name: 'href', namespace: 'http://www.w3.org/1999/xlink' };

export const CONFIGS = {
  default: 'default',
  empty: {},
  everything: { comments: true, removeProcessingInstructions: [] },
  removing: { removeElements: ['img', 'select', svg('title')], removeAttributes: ['class', 'encoding', XLINK_HREF] },
  unwrapping: {
    comments: true,
    replaceWithChildrenElements: [
      ...['div', 'b', 'p', 'table', 'colgroup', 'template', 'script', 'textarea'],
      ...[svg('foreignObject'), svg('style'), math('mtext')],
    ],
  },
  listing: {
    elements: [
      ...['html', 'body', 'div', 'p', 'form', 'script', 'style', 'noscript', 'template', 'img', 'iframe', 'base'],
      ...[svg('svg'), svg('a'), svg('use'), svg('set'), svg('desc'), math('math'), math('mi')],
      { name: 'a', attributes: ['class'], removeAttributes: ['title'] },
    ],
    replaceWithChildrenElements: ['span', 'ul', 'li', 'table', 'tbody', 'tr', 'td'],
    attributes: ['href', 'title', 'onclick', 'action', 'attributeName', XLINK_HREF],
    dataAttributes: true,
    processingInstructions: ['note'],
  },
};

/** Every name of the generated markup that may be allowed. */
export const WIDEST_ADJUSTMENTS = {
  allowElements:
    `set animate animateTransform image mglyph malignmark annotation-xml style xmp noembed noframes textarea
    noscript template form select option button input img font area link x-y video frameset plaintext`.split(/\s+/),
  allowAttributes: 'href xlink:href action formaction src to attributeName encoding color type is data-*'.split(' '),
};

/** Options of `sanitize`, each with a configuration. */
export const ADJUSTED = {
  'keeping content': { sanitizer: 'default', keepContent: true },
  widest: { sanitizer: 'default', ...WIDEST_ADJUSTMENTS },
  'widest, keeping content': { sanitizer: CONFIGS.listing, ...WIDEST_ADJUSTMENTS, keepContent: true },
  'raw text without its parents': {
    sanitizer: { elements: [], attributes: [], comments: true },
    allowElements: ['svg', 'math', 'style', 'xmp', 'noscript', 'title', 'mglyph', 'mtext', 'a', 'col', 'img'],
    allowAttributes: ['href', 'title'],
    keepContent: true,
  },
};

const ELEMENTS = ['p', { name: 'p' }, 'a', 'b', 'div', 'html', 'svg', 'style', svg('svg'), svg('a'), math('math')];
const ATTRIBUTES = ['id', { name: 'id', namespace: '' }, 'title', 'href', 'class', 'data-a', 'onclick', XLINK_HREF];
const TARGETS = ['note', { target: 'note' }, 'other'];

/** Valid and invalid ones. */
export function* generateConfigs({ seed, count }) {
  const random = new Random(seed);
  const some = (items) => Array.from({ length: random.below(4) }, () => random.pick(items));
  const someOf = (fields) => Object.fromEntries(Object.entries(fields).filter(() => random.oneIn(3)));
  const withLists = (item) => ({
    ...(typeof item === 'string' ? { name: item } : item),
    ...someOf({ attributes: some(ATTRIBUTES), removeAttributes: some(ATTRIBUTES) }),
  });
  for (let made = 0; made < count; made++) {
    yield someOf({
      elements: some(ELEMENTS).map((item) => (random.oneIn(3) ? item : withLists(item))),
      removeElements: some(ELEMENTS),
      replaceWithChildrenElements: some(ELEMENTS),
      attributes: some(ATTRIBUTES),
      removeAttributes: some(ATTRIBUTES),
      processingInstructions: some(TARGETS),
      removeProcessingInstructions: some(TARGETS),
      comments: random.oneIn(2),
      dataAttributes: random.oneIn(2),
    });
  }
}
