import { clean, parseFragment } from 'tagmend';
import { readDataFolder } from '../support/data.js';
import { check, expectSame } from './check.js';

const DROPPED =
  `applet audio button canvas clipPath datalist defs desc dialog iframe map metadata meter noembed noframes noscript
  object progress script select style symbol template textarea title video xml annotation-xml`.split(/\s+/);

function isDropped({ name, attribs: { hidden, style = '' } }) {
  return DROPPED.includes(name) || hidden !== undefined || /display\s*:\s*none|visibility\s*:\s*hidden/i.test(style);
}

/** The text that is meant to stay. Only blocks are known to part words. */
function visibleText(node) {
  if (node.type === 'text') return node.data;
  if (node.attribs && isDropped(node)) return '';
  const text = (node.children ?? []).map(visibleText).join('');
  return /^(div|p|li|td|th|h\d|br|dt|dd|section)$/.test(node.name) ? ` ${text} ` : text;
}

/** The letters, and how many of them come before each space. */
function letters(text) {
  const words = text.split(/[\s\u200B]+/);
  let count = 0;
  return { all: words.join(''), gaps: new Set(words.map(({ length }) => (count += length))) };
}

export function* cleanPages() {
  for (const { name, text } of readDataFolder('pages', '.html')) {
    yield check(name, () => {
      const cleaned = clean(text, { baseUrl: 'https://example.org/a/' });
      expectSame('cleaned again', clean(cleaned), cleaned);
      const before = letters(visibleText(parseFragment(text, { scripting: true, keepText: true })));
      const after = letters(
        visibleText(
          parseFragment(
            cleaned.replace(/<\/?(?:blockquote|pre|ul|ol|dl|hr|table|tr|fig\w+|caption|summary)\b/g, ' $&'),
          ),
        ),
      );
      expectSame('text', after.all, before.all);
      const joined = [...before.gaps].filter((gap) => gap > 0 && !after.gaps.has(gap));
      expectSame(
        'words that were joined',
        joined.map((gap) => before.all.slice(gap - 20, gap + 20)),
        [],
      );
    });
  }
}
