import fc from 'fast-check';
import { clean, LimitError, toText } from 'tagmend';
import { extract } from 'tagmend/extract';
import { describe, expect, test } from 'vitest';
import { NAME_HINTS } from '../../dist/content/extract/hints.js';
import { selectBlocks } from '../../dist/content/extract/selection/selection.js';
import { pageOf } from '../../training/examples.js';
import { caseCount } from '../support/case-count.js';

const SENTENCES = {
  English: 'The oak grows slowly, and its roots reach far below the frost, so it outlives the people who plant it.',
  Russian: 'Дуб растёт медленно, и его корни уходят глубоко в землю, поэтому он переживает тех, кто его посадил.',
  Japanese: '樫の木はゆっくりと育ち、その根は霜の届かない深さまで伸びるため、植えた人よりも長く生きる。',
  Arabic: 'تنمو شجرة البلوط ببطء، وتمتد جذورها عميقا في الأرض، ولذلك تعيش أطول من الناس الذين يزرعونها.',
  Thai: 'ต้นโอ๊กเติบโตช้าและรากของมันหยั่งลึกลงไปในดิน จึงมีอายุยืนยาวกว่าคนที่ปลูกมันไว้เมื่อหลายสิบปีก่อนหน้านี้',
};

const several = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const paragraphs = (count: number, from = 0, sentence = SENTENCES.English): string =>
  several(count, (index) => `<p>${from + index} ${sentence} ${sentence}</p>`);

const MENU = `<nav><ul>${several(6, (index) => `<li><a href=/${index}>Section ${index}</a>`)}</ul></nav>`;
const FOOTER = '<footer><p>© Garden Post. All rights reserved.</p><a href=/privacy>Privacy</a></footer>';
const BODY = paragraphs(5);
const page = (body: string, head = '', after = ''): string =>
  `${head}${MENU}<main><article><h1>Oaks</h1>${body}</article>${after}</main>${FOOTER}`;
const around = (middle: string): string => paragraphs(3) + middle + paragraphs(3, 3);

describe('a thread', () => {
  const NAMES = ['ann', 'bo', 'ann', 'cy', 'bo', 'di'];
  const texts = NAMES.map((_, index) => (index % 2 ? `Thanks, number ${index}!` : `${index} ${SENTENCES.English}`));
  const name = (index: number): string => `<h4><a href=/members/${NAMES[index]}>${NAMES[index]}</a></h4>`;
  const body = (index: number): string => `<div class=message-body>${texts[index]}</div>`;

  test.each([
    ['before', (index: number) => `<div>${name(index)}</div>${body(index)}`, (a, b) => [a, b]],
    ['after', (index: number) => `${body(index)}<div>${name(index)}</div>`, (a, b) => [b, a]],
  ])('keeps the writer that stands %s each post', (_, post, inOrder) => {
    const posts = several(NAMES.length, (index) => `<div class=message>${post(index)}</div>`);
    const lines = toText(extract(`${MENU}<h1>Oaks</h1><div>${posts}</div>${FOOTER}`).html).split(/\n+/);
    expect(lines.filter((line) => line !== 'Oaks')).toEqual(
      NAMES.flatMap((each, index) => inOrder(each, texts[index])),
    );
  });

  test('keeps what the texts of its posts have in common', () => {
    const common = '<h3>Pros</h3><dl><dt>Species<dd>Red oak</dl><ul><li>Windows 11</ul>';
    const post = (index: number): string =>
      `<div class=message><div>${name(index)}</div><div class=message-body>${paragraphs(1, index)}${common}${paragraphs(1, 9 + index)}</div></div>`;
    const text = toText(extract(`<h1>Oaks</h1><div>${several(4, post)}</div>`).html);
    expect([/Pros/g, /Red oak/g, /Windows/g].map((part) => text.match(part)?.length)).toEqual([4, 4, 4]);
  });

  test.each([
    ['signature', 'I have never once regretted it', false],
    ['post__signature', 'I have never once regretted it', false],
    ['signature', 'plant(acorn)', true],
  ])('loses a %s, but no declaration: %s', (className, words, stays) => {
    const signature = `<div class=${className}>I grow oaks, elms and limes, and ${words}.</div>`;
    const post = (index: number): string => `<div class=message>${name(index)}${body(index)}${signature}</div>`;
    const { html } = extract(`<h1>Oaks</h1><div class=thread>${several(NAMES.length, post)}</div>`);
    expect(html).toContain(texts[4]);
    expect(html.includes(words)).toBe(stays);
  });

  test('has no table for a reply that one indents', () => {
    const reply = `<table><tr><td><img src=s.gif width=40 height=1><td>${paragraphs(2, 10)}</table>`;
    expect(extract(page(around(reply))).html).toBe(around(paragraphs(2, 10)));
  });
});

describe('a listing of cards that are links', () => {
  const card = (index: number): string =>
    `<a href=/${index}><div class=font-bold>Planter of oaks ${index}</div><div class=text-sm>Forest ${index} Inc.</div>
    <div class="flex gap-2"><span>Europe</span><span>€${index}0</span></div></a>`;
  const listing = (count: number): string =>
    `${MENU}<div><div>Jobs</div><div>${several(count, card)}</div></div><div>Get new jobs by email, every week of the year. Leave at any time.</div>`;

  test.each([6, 24])('keeps all parts of %d', (count) => {
    const text = toText(extract(listing(count)).html);
    expect([/Planter/g, /Forest/g, /Europe/g].map((part) => text.match(part)?.length)).toEqual([count, count, count]);
  });
});

test.each([
  ['<span class=brand>Acme</span><span class=name>Spade</span><span class=price>$20</span>', 'Acme Spade $20'],
  [
    '<span class=c1>Java</span><span class=c2>Script</span> <span class=a>20</span><span class=b>24</span>',
    'JavaScript 2024',
  ],
  ['<span class=a>Post</span><span class=b>GIS</span> is used.', 'PostGIS is used.'],
  ['<span><span>$98.00</span></span><span class=old>$130.00</span>', '$98.00 $130.00'],
  ['<span class=flex><span>Oak</span><span>Elm</span></span>', 'Oak Elm'],
  [
    '<span class=a>Java</span><span class=a>Script</span> <span class=a>O</span><span class=b>AK</span>',
    'JavaScript OAK',
  ],
  [
    '<span class=a>pla</span><span class=b>nt</span> <code><span class=a>get</span><span class=b>Oak</span></code>',
    'plant <code>getOak</code>',
  ],
])('fields that touch are parted, and words are not: %s', (fields, expected) => {
  const paragraph = (text: string): string => `<p>${SENTENCES.English} ${text}</p>`;
  expect(extract(page(around(paragraph(fields)))).html).toBe(around(paragraph(expected)));
});

describe('an article', () => {
  test('loses its menu, its footer and its headline', () => {
    expect(extract(page(BODY))).toMatchObject({ html: BODY, title: 'Oaks', author: null, isFallback: false });
  });

  test.each(Object.entries(SENTENCES))('is found in %s, with no telling names', (_, sentence) => {
    const links = `<div>${several(8, (index) => `<div><a href=/${index}>${sentence.slice(index, index + 9)}</a></div>`)}</div>`;
    const body = paragraphs(5, 0, sentence);
    expect(extract(`${links}<div><div>${body}</div></div>${links}`).html).toBe(body);
  });

  test('loses comments that outweigh it, and teasers', () => {
    const comments = several(12, (index) => `<div class=comment><b>Reader</b>${paragraphs(1, 100 + index)}</div>`);
    const teasers = `<aside class=related><h2>More</h2>${several(3, (index) => `<p><a href=/${index}>Elms, and how to tell them from oaks</a>`)}</aside>`;
    expect(extract(page(BODY, '', `<section id=comments>${comments}</section>${teasers}`)).html).toBe(BODY);
  });

  test.each([
    '<h2>Roots</h2>',
    '<p>Yes.</p>',
    '<ul><li>Dig<li><a href=/water>Water</a><li>Wait</ul>',
    '<table><tr><th>Year<th>Height<tr><td>1<td><tr><td>2<td>40</table>',
    '<pre><code>plant()\n  <span class=comment>// then wait</span></code></pre>',
    '<blockquote><p>Mighty oaks.</p></blockquote>',
    '<ul class=dough><li>2 tablespoons of caster sugar</ul><ul class=filling><li>2 tablespoons of caster sugar</ul>',
    '<p class=ann>We have always planted oaks here.</p><p class=bo>We have always planted oaks here.</p>',
    '<table><tr><td><img src=a.png><td><img src=b.png><tr><td><p>Oak leaf<p>lobed<td><p>Ash leaf<p>pinnate</table>',
    '<div><img src=oak.jpg alt=Oak></div><hr>',
    '<div><math display=block><mi>h</mi></math></div>',
    '<div><script type="math/tex; mode=display">h^2</script></div>',
  ])('keeps %s whole', (part) => {
    expect(extract(page(around(part))).html).toBe(clean(around(part)));
  });

  test('keeps the sections whose ids are made of their headings', () => {
    const titles = ['Related work', 'Cookies', 'Social trees', 'Navigation'];
    const section = (title: string, index: number): string =>
      `<section id=${title.toLowerCase().replace(' ', '-')}><h2>${title}</h2>${paragraphs(1, 10 + index)}</section>`;
    const { html } = extract(page(BODY + titles.map(section).join('')));
    expect(html.match(/(?<=<h2>)[^<]+/g)).toEqual(titles);
  });

  test.each(['anchor anchorTargetHideOnScrollNavbar', 'share-link', 'meta'])(
    'keeps the headings of its text, though their class is "%s"',
    (classes) => {
      const names = ['Roots', 'Bark', 'Leaves', 'Acorns'];
      const body = several(4, (index) => `<h2 class="${classes}">${names[index]}</h2>${paragraphs(3, 3 * index)}`);
      expect(extract(page(paragraphs(2, 20) + body)).html.match(/(?<=<h2>)\w+/g)).toEqual(names);
    },
  );

  test.each(['class=ad1', 'id=ad300x250', 'id=page:related'])('drops an advert with %s', (attribute) => {
    const advert = `<div ${attribute}><p>Try our hosting today, with a free month for all new customers.</p></div>`;
    expect(extract(page(around(advert))).html).toBe(around(''));
  });

  test('a long text is kept to its end, though the probabilities of its paragraphs fall', () => {
    const long = pageOf(`<article>${paragraphs(12)}</article>`);
    const probabilities = Float32Array.from(long.blocks, (_, index) => (index < 8 ? 0.5 : 0.02));
    expect(selectBlocks(long, probabilities)).toEqual(new Uint8Array(12).fill(1));
  });

  test.each(['cmp-container', 'has-sidebar margin-bottom', 'block-9f3ad0 css-ad3f91', 'print:block'])(
    'takes no hint from the class "%s"',
    (classes) => {
      expect(new Set(classes.split(' ').map((each) => NAME_HINTS.in(each)))).toEqual(new Set([0]));
      expect(NAME_HINTS.in(`${classes} footer2`)).toBe(NAME_HINTS.in('footer'));
      expect(NAME_HINTS.in('footer')).not.toBe(0);
    },
  );

  test.each([
    [
      'a list that it announces',
      `<p>These are the guides that I would suggest to anyone, for learning more:</p><ul>${several(4, (index) => `<li><a href=/${index}>Part ${index}</a>`)}</ul>`,
      'Part 0',
    ],
    ['a warning', '<aside class="admonition warning"><p>Warning</p><p>Acorns are bitter.</p></aside>', 'bitter'],
    [
      'the caption of code',
      '<figure><figcaption>oak.js</figcaption><pre>plant(acorn, soil, rain);</pre></figure>',
      'oak.js',
    ],
    [
      'the caption of a table',
      '<figure><figcaption>Ages</figcaption><table><tr><th>Tree<th>Age<tr><td>Oak<td>90</table></figure>',
      'Ages',
    ],
  ])('keeps %s', (_, part, words) => {
    expect(extract(page(around(part))).html).toContain(words);
  });

  test('keeps the declaration above its text', () => {
    const types = ['Acorn', 'Soil', 'Rain', 'Result', 'Tree'].map((type) => `<a href=/${type}>${type}</a>`);
    expect(extract(page(`<pre>fn(${types})</pre><details open>${BODY}</details>`)).html).toMatch(/^<pre>fn/);
  });

  test.each([
    ['<a href=/a>oak</a><a href=/b>wood</a>', 'oakwood'],
    ['$12<span class=sr-only>.</span>50 on Mon<span class=sr-only>day</span>', '$12.50 on Monday'],
    ['<span class=sr-only>Price:</span>$21<span class=sr-only>, or less</span>', 'Price: $21, or less'],
    ['<span role=tooltip title=milligrams>50 mg</span>', '50 mg'],
    ['$21<span class=sr-only>Now</span>only', '$21 Now only'],
    ['<dfn>bark</dfn><span role=tooltip>Its skin.</span>, too', 'bark, too'],
  ])('reads %s as "%s"', (words, text) => {
    const sentence = SENTENCES.English;
    expect(toText(extract(page(around(`<p>${sentence} ${words} ${sentence}</p>`))).html)).toContain(`. ${text} The`);
  });

  test('loses a heading whose section is left out', () => {
    const links = `<ul class=related>${several(5, (index) => `<li><a href=/${index}>Elms ${index}</a>`)}</ul>`;
    const body = `<h2>Roots</h2>${paragraphs(3)}<h2>Bark</h2>${paragraphs(3, 3)}`;
    expect(extract(page(`${body}<h2>What to read on oaks</h2>${links}`)).html).toBe(body);
  });

  test('keeps a last heading that pictures follow', () => {
    const body = `<h2>Roots</h2>${BODY}<h2>Floor plan</h2><p><img src="plan.png"></p>`;
    expect(extract(page(body)).html).toBe(body);
  });

  test('loses the copy of a text for other screens, and keeps a refrain', () => {
    const line = `<p>${SENTENCES.English}</p>`;
    const copies = `<div class=d-md-block>${line}</div><div class=d-md-none>${line}</div>`;
    expect(extract(page(around(copies))).html).toBe(around(line));
    expect(extract(page(around(line + line))).html).toBe(around(line + line));
  });

  test('keeps the description of each term that it keeps', () => {
    const term = '<dl><dt>Throws:</dt><dd><a href=/e>IllegalStateException</a></dd></dl>';
    const { html } = extract(page(several(4, (index) => paragraphs(1, index) + term)));
    expect(html.match(/Throws/g)?.length).toBeGreaterThan(0);
    expect(html.match(/IllegalState/g)?.length).toBe(html.match(/Throws/g)?.length);
  });

  test("loses a wiki's links for editing", () => {
    const heading = '<h2>Roots<span class=mw-editsection>[<a href=/edit>edit</a>]</span></h2>';
    expect(extract(page(around(heading))).html).toBe(around('<h2>Roots</h2>'));
  });

  test('keeps its own picture above the headline, and no logo', () => {
    const picture = (name: string): string => `<div class=image><img src=${name}.jpg></div>`;
    const { html } = extract(`${picture('logo')}<article>${picture('oak')}<h1>Oaks</h1>${BODY}</article>`);
    expect(html).toBe(`<p><img src="oak.jpg"></p>${BODY}`);
  });

  test('keeps the picture of a figure, and no share bar', () => {
    const figure = '<figure><img src=oak.jpg><figcaption>Photo: Ann Lee</figcaption></figure>';
    const bar = '<div class=share-buttons><a href=/f><img src=f.png></a><a href=/t>Tweet</a></div>';
    const { html } = extract(page(around(figure) + bar));
    expect(html).toContain('<figure><img src="oak.jpg">');
    expect(html).not.toMatch(/f\.png|Tweet/);
  });

  test('is taken out of a table that lays out the page', () => {
    const menu = several(6, (index) => `<a href=/${index}>Section ${index}</a><br>`);
    expect(extract(`<table><tr><td>${menu}<td>${BODY}<tr><td colspan=2>Copyright 1999</table>`).html).toBe(BODY);
  });
});

test('a thread keeps each post and its writer', () => {
  const posts = several(
    4,
    (index) =>
      `<div class=message><a class=username href=/u/${index}>writer${index}</a><div class=message-body>${paragraphs(2, 2 * index)}</div></div>`,
  );
  const { html } = extract(`${MENU}<h1>Which oak?</h1><div class=thread>${posts}</div>${FOOTER}`);
  expect(
    toText(html)
      .match(/writer\d|^\d+(?= The oak)|Section|Privacy/gm)
      ?.join(' '),
  ).toBe('writer0 0 1 writer1 2 3 writer2 4 5 writer3 6 7');
});

describe('a page with little to see', () => {
  test.each(['', ' ', '<p>Hi', '<img src=oak.jpg>', MENU])('is given cleaned: %j', (html) => {
    expect(extract(html)).toMatchObject({ html: clean(html), isFallback: true });
  });

  test('is read from its noscript', () => {
    expect(extract(`<div id=app></div><noscript>${page(BODY)}</noscript>`).html).toBe(BODY);
  });

  test('is read from the wrapper that hides it all', () => {
    const body = paragraphs(120);
    expect(extract(`<p>Loading</p><div hidden>${page(`${body}<p hidden>Secret`)}</div>`).html).toBe(body);
  });
});

describe('the options of clean', () => {
  test('apply, with a base and a language from outside the content', () => {
    const html = page(
      around('<p>See <a href=elm>elms</a>, too.</p>'),
      '<html lang=en><div><base href=/trees/>Top</div>',
    );
    expect(extract(html, { baseUrl: 'https://example.org/' }).html).toContain(
      '<p lang="en">See <a href="https://example.org/trees/elm">elms</a>, too.</p>',
    );
    expect(extract(html, { onlyElements: ['p'] }).html).not.toContain('<a');
  });

  test('decide what is hidden', () => {
    const html = page(around(`<p hidden>Secret. ${SENTENCES.English}</p>`));
    expect(extract(html).html).not.toContain('Secret');
    expect(extract(html, { keepHidden: true }).html).toContain('Secret');
  });

  test('are checked, and limit the input', () => {
    expect(() => extract('', { allowElements: ['script'] })).toThrow(TypeError);
    expect(() => extract('', { xml: true } as object)).toThrow(TypeError);
    expect(() => extract('<p>a'.repeat(100), { limits: { nodes: 50 } })).toThrow(LimitError);
  });
});

test('any markup gives clean HTML, with no word that the cleaned page lacks', () => {
  const piece = fc.constantFrom(
    ...'div p li ul table td tr a b pre h1 h2 nav figure figcaption button template svg math select'
      .split(' ')
      .flatMap((name) => [`<${name}>`, `</${name}>`]),
    '<br>',
    '<img src=a.jpg onerror=go()>',
    '<a href=javascript:go()>',
    '<script>go()</script>',
    '<div hidden>',
    '<div class=comment>',
    ' word ',
    ` ${SENTENCES.English} `,
    BODY,
  );
  const wordsIn = (html: string): string[] => toText(html, { markers: false }).match(/[a-z]+/gi) ?? [];
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const { html } = extract(pieces.join(''));
      const known = new Set(wordsIn(clean(pieces.join(''))));
      expect(html).not.toContain('go()');
      expect(clean(html)).toBe(html);
      expect(wordsIn(html).filter((word) => !known.has(word))).toEqual([]);
    }),
    { seed: 1, numRuns: caseCount(1000) },
  );
});

describe('what is short and belongs to the content', () => {
  const textOf = (html: string) => toText(extract(html).html);

  test("a product's price stays", () => {
    const html = `${MENU}<div><h1>Kettle</h1><span class=price>$39</span></div><div class=description>${BODY}</div>`;
    expect(textOf(html)).toContain('$39');
  });

  test.each([
    ['/b', 'oak elm'],
    ['/a', 'oakelm'],
  ])('outside a sentence, links to /a and %s read as "%s"', (address, text) => {
    const row = `<table><tr><th>Wood<th>Trees<tr><td>Hard<td><a href=/a>oak</a><a href=${address}>elm</a></table>`;
    expect(textOf(page(around(row)))).toContain(text);
  });

  test('the notes that the text links to stay, with their numbers', () => {
    const notes = several(3, (index) => `<li id=n${index}><a href=/book${index}>Book ${index}</a>, p. 4`);
    const text = (link: string): string =>
      textOf(page(`${BODY}<p>${SENTENCES.English}${link}</p>`, '', `<div><ol>${notes}</ol></div>`));
    expect(text('<sup><a href=#n2>3</a></sup>').match(/Book \d/g)).toEqual(['Book 0', 'Book 1', 'Book 2']);
    expect(text('')).not.toContain('Book');
  });

  test.each([
    ['talk', 'class=comments><h2>Comments</h2><p>First!</p>'],
    ['comments', '><h2>Comments</h2><p>First!</p>'],
    ['join', '><h2>Join</h2><p>First month free.</p><form><input type=email></form>'],
    ['further', '><h2>Further</h2><ul><li><a href=/1>First elms</a><li><a href=/2>Why birches peel</a></ul>'],
  ])('a link to the section "%s" does not bring it back', (id, rest) => {
    const headings = `<h2 id=roots>Roots</h2>${BODY}<h2 id=bark>Bark</h2>`;
    const text = `${BODY}${headings}<p>${SENTENCES.English} <a href=#${id}>See there</a>.`;
    expect(textOf(page(text, '', `<section id=${id} ${rest}</section>`))).not.toContain('First');
  });

  test('a footnote stays', () => {
    const note =
      '<aside class="footnote brackets" id=f1 role=doc-footnote><span class=label>[1]</span><p>A note.</p></aside>';
    expect(
      textOf(page(`${BODY}<p>${SENTENCES.English}<a href=#f1>[1]</a></p><aside class=footnote-list>${note}</aside>`)),
    ).toContain('A note.');
  });
});

test('the opening of a marked body stays when a box parts it from the rest', () => {
  const opening = '<p itemprop=articleBody>It began with one acorn that nobody had meant to plant.</p>';
  const links = several(30, (index) => `<li><a href=/${index}>Another story, number ${index}</a>`);
  const rest = paragraphs(5).replaceAll('<p>', '<p itemprop=articleBody>');
  const body = `<div><x-lead>${opening}</x-lead></div><div class=related><ul>${links}</ul></div><div>${rest}</div>`;
  expect(extract(`<title>Oaks</title><h1>Oaks</h1>${body}`).html).toContain('It began');
});
