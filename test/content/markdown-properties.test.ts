// Properties of `toMarkdown`, judged by renderers of Markdown.

import { tests as examples } from 'commonmark-spec';
import { clean, toText } from 'tagmend';
import { expect, test } from 'vitest';
import { CLEAN_PARSING } from '../../dist/content/cleaner/cleaner.js';
import { markdownPipeline, toMarkdown } from '../../dist/content/markdown/to-markdown.js';
import { resolveOptions } from '../../dist/model/options/options.js';
import { caseCount } from '../support/case-count.js';
import { generateMarkup } from '../support/generated-markup.js';
import { byCommonMark, byGfm, hasRawHtml, liveMarkupIn, RENDERERS, renderedText } from '../support/markdown.js';
import { markdownLookalike } from '../support/markdown-lookalikes.js';
import { producerMarkup } from '../support/producer-markup.js';
import { Random } from '../support/random.js';

const withTabs = (text) => text.replaceAll('→', '\t');

/** Outside code, a run of white space counts as one space. All else has to be the same. */
const comparable = (html) => html.replace(/<code[\s\S]*?<\/code>|([\t\n ]+)/g, (found, space) => (space ? ' ' : found));

test("CommonMark's examples give the same HTML again", () => {
  const plain = examples.filter(({ markdown }) => !hasRawHtml(withTabs(markdown)));
  const differs = ({ html }, options = {}) =>
    comparable(byCommonMark(toMarkdown(withTabs(html), options))) !== comparable(withTabs(html));
  const different = plain.filter((example) => differs(example));
  expect(plain).toHaveLength(580);
  expect(different.map(({ number }) => number)).toEqual([25, 40, 596, 598, 599, 601]);
  // The first two start a paragraph with white space, which goes. The others need their schemes allowed.
  const schemes = ['irc', 'a+b+c', 'made-up-scheme', 'localhost'];
  expect(different.filter((example) => differs(example, { schemes }))).toHaveLength(2);
});

const SIGNS = [
  ...'*_~`$\\<>[]()!#&;:|-+=.@^"/{}',
  ...'aab1 x語。£😀\u00A0   ',
  ...`**,__,~~,\`\`\`,~~~,$$,---,===,1. ,2) ,- ,# ,> ,[ ] ,[x] ,[^1],]: ,](,![,[a](b),<b>,</b>,<div,<!--,-->,<?,&amp;,&#42;
    ,&copy;,http://,https://a.b,www.,www.a.b,a@b.c,mailto:,javascript:go(),|-|,:-:,    ,\n,\t`.split(/(?:\n +)?,/),
];
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const anyText = (random, most = 7) => Array.from({ length: 1 + random.below(most) }, () => random.pick(SIGNS)).join('');
const squeezed = (text) => text.replace(/\s/g, '');
const tagsIn = (html) => Array.from(html.matchAll(/<([^/][^\s>]*)/g), ([, name]) => name);

function forSeeded(seed, count, check) {
  const random = new Random(seed);
  const failures = Array.from({ length: caseCount(count) }, () => check(random)).filter(Boolean);
  const shown = failures.map((failure) => JSON.stringify(failure));
  expect(shown.sort((one, other) => one.length - other.length).slice(0, 8)).toEqual([]);
}

const PLACES = [
  ['<p>%', 'p'],
  ['<p>%<br>%<br>%', 'p br'],
  ['<p>%<p>%', 'p'],
  ['<h2>%</h2>', 'h2'],
  ['<ul><li>%<br>%<li>%</ul>', 'ul li br'],
  ['<blockquote>%<br>%</blockquote>', 'blockquote p br'],
  ['<table><tr><th>a%<th>b%<tr><td>%<td><code>%</code></table>', 'table thead tbody tr th td code p'],
  ['<p>%<a href=/u>%</a>%', 'p a'],
  ['<p><a href=/u title="#"><code>%</code>%</a>%<code>%</code>', 'p a code'],
  ['<p>%<img src=/u alt="#" title="#">%', 'p img'],
  ['<ol><li><pre>%</pre>%</ol>', 'ol li pre code'],
];

test('text stays text, wherever it stands', () => {
  forSeeded(1, 800, (random) => {
    const [place, tags] = random.pick(PLACES);
    let text = '';
    const html = place.replace(/[%#]|(?<=>)[ab](?=%)/g, (slot) => {
      const filling = /[ab]/.test(slot) ? slot : anyText(random);
      if (slot !== '#') text += filling;
      return escaped(filling);
    });
    const markdown = toMarkdown(html);
    for (const rendered of place.includes('table') ? [byGfm(markdown)] : [byGfm(markdown), byCommonMark(markdown)]) {
      const isText =
        squeezed(renderedText(rendered)) === squeezed(text) &&
        tagsIn(rendered).every((tag) => tags.split(' ').includes(tag)) &&
        !/ (?:href|src)="(?!\/u")/.test(rendered);
      if (!isText) return [html, markdown, rendered];
    }
  });
});

test.each(Object.entries(RENDERERS))('nothing becomes raw HTML or a script address in %s', (_, render) => {
  expect(liveMarkupIn(render('a <img src=x onerror=go()>'))).toHaveLength(1);
  const options = [{}, {}, { baseUrl: 'https://a.example/' }, { schemes: ['http', 'data'] }, { images: false }];
  forSeeded(7, 2000, (random) => {
    const html = markdownLookalike(random);
    const markdown = toMarkdown(html, random.pick(options));
    return liveMarkupIn(render(markdown)).length > 0 && [html, markdown];
  });
});

test('text makes no formula, by the rule of GitHub and Pandoc', () => {
  forSeeded(2, 2000, (random) => {
    const markdown = toMarkdown(escaped(anyText(random, 3) + random.pick(['$', '$$']) + anyText(random)));
    return /\$\$.+\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?![\d$])|^\$\$/.test(markdown.replace(/\\[\\$]/g, '.')) && markdown;
  });
});

test('an address is read back as it was checked', () => {
  forSeeded(3, 200, (random) => {
    const html = `<a href="${escaped(random.pick(['', '/', 'javascript']) + anyText(random))}">a</a>`;
    const addressIn = (markup) => {
      const address = /href="([^"]*)"/.exec(markup.replaceAll('&nbsp;', '\u00A0'))?.[1];
      return address && decodeURIComponent(renderedText(address.replace(/[<>]/g, encodeURIComponent)));
    };
    const markdown = toMarkdown(html);
    return [byGfm, byCommonMark].some((by) => addressIn(by(markdown)) !== addressIn(clean(html))) && [html, markdown];
  });
});

const SPANS = ['em', 'strong', 'i', 'b', 's', 'code', 'a href=/u'];
const WORDS = [
  'a',
  'b',
  'c d',
  ' ',
  ' ',
  '.',
  '"',
  '(',
  ':',
  '語',
  '「',
  '。',
  '£',
  '😀',
  '\u00A0',
  '*',
  '_',
  '~',
  '<br>',
];

function anySpans(random, depth) {
  return Array.from({ length: 1 + random.below(3) }, () => {
    if (depth === 0 || random.oneIn(2)) return random.pick(WORDS);
    const tag = random.pick(SPANS);
    return `<${tag}>${anySpans(random, depth - 1)}</${tag.split(' ')[0]}>`;
  }).join('');
}

test('emphasis leaves no stray delimiter, whatever is next to it', () => {
  forSeeded(4, 600, (random) => {
    const html = anySpans(random, 3);
    const markdown = toMarkdown(html);
    const text = squeezed(toText(html));
    return [byGfm, byCommonMark].some((by) => {
      const isComparable = by === byGfm || !html.includes('<s>');
      return isComparable && squeezed(renderedText(by(markdown))) !== text;
    })
      ? [html, markdown]
      : null;
  });
});

const BLOCKS =
  `<ul>|<ol>|<ol reversed>|<ol type=a>|<li>|<li>|<li value=7>|</li>|</ul>|</ol>|<blockquote>|</blockquote>|<p>|<h2>|</h2>
|<pre>|</pre>|<table>|<tr>|<td>|<td colspan=2>|<th rowspan=2>|<caption>|</table>|<hr>|<br>|<div>|</div>|<b>|</b>|<code>|</code>|<sup>
|</sup>|<a href=/u>|</a>|<li>☑ |<span style=font-weight:700>|<img src=/u>|<video src=/u>|<q>|<math><mi>| |\n\t`.split(
    /\n?\|/,
  );

function anyBlocks(random) {
  const part = (_, index) => (random.oneIn(3) ? `w${index}w` : random.pick(BLOCKS));
  return Array.from({ length: 30 }, part).join('');
}

test('blocks keep their words in order, however they are nested', () => {
  const wordsIn = (text) => text.match(/w\d+w/g)?.join();
  forSeeded(5, 300, (random) => {
    const html = anyBlocks(random);
    const markdown = toMarkdown(html);
    const text = renderedText(byGfm(markdown).replace(/<pre>[\s\S]*?<\/pre>/g, (code) => code.replaceAll('`', '')));
    const isKept = wordsIn(text) === wordsIn(clean(html)) && !/[*|`#>]|\]\(/.test(text);
    return !isKept && [html, markdown];
  });
});

test('the output is the same however the input is cut', () => {
  const samples = generateMarkup({ seed: 6, count: Infinity, recentSyntax: true });
  const settings = resolveOptions(CLEAN_PARSING, { isStream: true, writesMarkup: true, rescues: true });
  const makers = [
    anyBlocks,
    (random) => producerMarkup(random).join(''),
    (random) => anySpans(random, 3),
    () => samples.next().value.input,
  ];
  forSeeded(6, 600, (random) => {
    const html = random.pick(makers)(random);
    const { pipeline, writer } = markdownPipeline({}, settings);
    let streamed = '';
    for (const chunk of random.split(html)) {
      pipeline.write(chunk, false);
      streamed += writer.take();
    }
    pipeline.write('', true);
    streamed += writer.take();
    return streamed !== toMarkdown(html) && [html, streamed, toMarkdown(html)];
  });
});
