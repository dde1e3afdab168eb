import { extract } from 'tagmend/extract';
import { describe, expect, test } from 'vitest';

const SENTENCE =
  'The oak grows slowly, and its roots reach far below the frost, so it outlives the people who plant it.';
const BODY = Array.from({ length: 20 }, (_, index) => `<p>${index} ${SENTENCE} ${SENTENCE}</p>`).join('');
const page = (body: string, head = '', after = ''): string =>
  `${head}<nav><a href=/>Home</a></nav><main><article><h1>Oaks</h1>${body}</article>${after}</main>`;

describe('metadata', () => {
  const script = (json: string): string => `<script type=application/ld+json>${json}</script>`;

  test.each([
    [
      script(`{"@graph":[{"@type":"Person","@id":"#a","name":"Ann Lee"},
        {"@type":["NewsArticle"],"author":[{"@id":"#a"},"Bo &amp; Co"],"datePublished":"2024-05-03T23:00:00-08:00"}]}`),
      { author: 'Ann Lee, Bo & Co', published: '2024-05-03' },
    ],
    [script('<!-- {"@type":"Article","author":{"name":"Ann\nLee",},}; -->'), { author: 'Ann Lee' }],
    [
      script('{"@type":"Article","author":[null,1,{"name":{}}],"datePublished":{}}') + script('{{'),
      { author: null, published: null },
    ],
    ['<meta property=article:author content=https://example.org/ann>', { author: null }],
    [
      '<meta name=Author content="By Ann Lee"><meta name=date content=20240503>',
      { author: 'Ann Lee', published: '2024-05-03' },
    ],
    ['<meta name=date content=2024-02-31>', { published: null }],
    ['<meta property=og:locale content=pt_br>', { language: 'pt-BR' }],
    ['<html lang="{{lang}}">', { language: null }],
    ['<title>Oaks and elms | Garden Post</title>', { title: 'Oaks and elms' }],
    ['<svg><title>Logo</title></svg>', { title: null }],
  ])('is read from %s', (head, expected) => {
    expect(extract(head + BODY)).toMatchObject(expected);
  });

  test.each(['review', 'comment', 'suggestedAnswer'])("is not that of a reader's %s", (property) => {
    const meta = (name, date) => `<meta itemprop=author content=${name}><meta itemprop=datePublished content=${date}>`;
    const reaction = `<div itemprop=${property} itemscope itemtype=Thing>${meta('Bo', '2024-06-01')}<p>Good.</div>`;
    expect(extract(BODY + reaction)).toMatchObject({ author: null, published: null });
    expect(extract(BODY + reaction + meta('Ann', '2024-05-03'))).toMatchObject({
      author: 'Ann',
      published: '2024-05-03',
    });
  });

  test.each([
    ['<p>By Ann Lee on May 3rd, 2024', 'Ann Lee', '2024-05-03'],
    ['<p><a rel=author href=/ann>Ann Lee</a> <time datetime=2024-05-03>Friday</time>', 'Ann Lee', '2024-05-03'],
    ['<p>Von Ann Lee | 3. März 2024', 'Ann Lee', '2024-03-03'],
    ['<p class=byline>Office for National Statistics', 'Office for National Statistics', null],
    ['<p class=byline>Иван Петров и Анна Ли', 'Иван Петров и Анна Ли', null],
    ['<p>2024年5月3日', null, '2024-05-03'],
    ['<p>05/03/2024', null, null],
  ])('is read from the byline %s', (byline, author, published) => {
    expect(extract(page(byline + BODY))).toMatchObject({ author, published });
  });
});

test('JSON-LD may wrap a value, and give a name in parts', () => {
  const data = { '@type': 'Article', headline: { '@value': 'Elms' }, author: { givenName: 'Jo', familyName: 'Ash' } };
  expect(extract(`<script type=application/ld+json>${JSON.stringify(data)}</script>${BODY}`)).toMatchObject({
    title: 'Elms',
    author: 'Jo Ash',
  });
});

test('a time of day is no author', () => {
  expect(extract('<h1>Oaks</h1><div itemprop=author>8:04 a.m. EDT</div><p>They grow.').author).toBeNull();
});

describe('the author', () => {
  const meta = (name: string, content: string): string => `<meta name=${name} content="${content}">`;

  test.each([
    ['Ann Lee, Science Editor, Tree News', 'Ann Lee'],
    ['Ann Lee, Editor, Bo Ash, Staff Writer', 'Ann Lee, Bo Ash'],
    ['Ann Lee, Garden Post Sports', 'Ann Lee'],
    ['Ann Lee @annlee (Staff)', 'Ann Lee'],
    ['Ann (Annie) Lee', 'Ann (Annie) Lee'],
    ['Ann Lee;Bo Ash', 'Ann Lee, Bo Ash'],
    ['Ann Lee, Bo Garden Poster', 'Ann Lee, Bo Garden Poster'],
    ['Ann Lee, Senior Writer, and Bo Ash', 'Ann Lee and Bo Ash'],
    ['Lee, Ann (1950-); Ash, Bo', 'Ann Lee, Bo Ash'],
    ['Ann Lee, MD', 'Ann Lee, MD'],
    ['Ann Lee Edited by Bo Ash', 'Ann Lee'],
    ['The Editors', 'The Editors'],
    ['bell hooks', 'bell hooks'],
  ])('%s is %s', (written, author) => {
    const head = meta('author', written) + meta('og:site_name', 'Garden Post');
    expect(extract(page(BODY, head)).author).toBe(author);
  });

  test('is put in reading order where a catalogue has the family name first', () => {
    const head = ['Lee, Ann', 'van Ash, Bo J.', 'Acme, Inc.'].map((name) => meta('citation_author', name)).join('');
    expect(extract(page(BODY, head)).author).toBe('Ann Lee, Bo J. van Ash, Acme, Inc.');
  });

  test('is the byline rather than the host', () => {
    expect(extract(page(`<p>By Ann Lee</p>${BODY}`, meta('author', 'example.org'))).author).toBe('Ann Lee');
    expect(extract(page(BODY, meta('author', 'example.org'))).author).toBe('example.org');
  });

  test.each([
    '<div><p>Written by</p><p>Ann Lee</p></div>',
    '<div><h3>Author</h3><p>Ann Lee</p></div>',
    '<p>Authors: Ann Lee, garden educator</p>',
    '<aside><a rel=author href=/ann>Ann Lee</a></aside>',
  ])('is found after the text in %s', (credit) => {
    expect(extract(page(BODY + credit)).author).toBe('Ann Lee');
  });

  test.each([
    '<div><p>Written by Ann Lee</p></div><div><p>Written by Bo Ash</p></div>',
    '<p><a href=/author/ann>Ann Lee</a></p><p><a href=/author/bo>Bo Ash</a></p>',
    '<div class=comments><p>Written by Ann Lee</p><a rel=author href=/ann>Ann Lee</a></div>',
    '<div class=related><p>Written by Ann Lee</p></div>',
    '<dl><dt>author<dd>string</dl>',
    '<pre>Author: Ann Lee</pre>',
    '<table><tr><th>Author<th>Message</table>',
    '<div><h3>Author</h3><ul><li>Ann Lee<li>Bo Ash<li>Cy Elm<li>Di Fir<li>Ed Yew</ul></div>',
  ])('is not taken from %s', (other) => {
    expect(extract(page(BODY, '', other)).author).toBeNull();
  });

  test.each([
    '<div class=byline>Sat, 20 Dec, 2025</div>',
    '<div class=byline>Visit the Garden Store</div>',
    '<p><a class=autorefs href=/api><code>trees.Oak</code></a></p>',
  ])('is not %s', (byline) => {
    expect(extract(page(byline + BODY)).author).toBeNull();
  });
});

test.each([
  ['<title>oaks - Docs</title><h1>Module oaks <button>Copy path</button></h1>', 'Module oaks'],
  ['<title>Oaks and elms | Garden Post</title><h1><time>3 May</time> Oaks and elms</h1>', 'Oaks and elms'],
  ['<title>acorn - The Oak Book</title><h1>The Oak Book</h1><main><h1>acorn(1)</h1>', 'acorn(1)'],
  ['<title>Bark | Trees 2.1 documentation</title><h1>Trees 2.1 documentation</h1><h2>Bark</h2>', 'Bark'],
  [
    '<title>Post | Why oaks grow so slowly</title><h2>Post</h2><h1>Why oaks grow so slowly</h1>',
    'Why oaks grow so slowly',
  ],
  [
    `<title>Post | Why oaks grow so slowly</title><h1>Why oaks grow so slowly</h1>${BODY}<h2>Post</h2>`,
    'Why oaks grow so slowly',
  ],
  ['<title>3 May 1900</title><h1><time>3 May</time> 1900</h1>', '3 May 1900'],
  ['<title>Oaks — Trees 2.1 documentation</title><h1>Oaks<a href=#oaks>\uF0C1</a></h1>', 'Oaks'],
  ['<title>Minutes of 3 May</title><h1>Minutes of <time>May 3</time></h1>', 'Minutes of May 3'],
  ['<h1><button>Oaks</button></h1>', 'Oaks'],
])('the title of %s is %s', (start, title) => {
  expect(extract(start + BODY).title).toBe(title);
});

test.each([
  ['<aside><h3>Published</h3><p>May 3, 2024</aside>', '2024-05-03'],
  ['<aside><h3>Published</h3><p>May 3, 2024<h3>Published</h3><p>May 4, 2024</aside>', null],
  ['<div class=related><h3>Published</h3><p>May 3, 2024</div>', null],
  ['<aside><h3>Recently posted</h3><p>Elms in the wind, May 3, 2024</aside>', null],
])('the day in a box of facts: %s', (box, published) => {
  expect(extract(page(BODY, '', box)).published).toBe(published);
});

test('a time after the text is not its date', () => {
  expect(
    extract(page(`${BODY}<h2>Next event</h2><p><time datetime=2031-02-03>Monday</time></p>`)).published,
  ).toBeNull();
});

test.each([
  ['ar', 'بقلم: أحمد خليل', '١٩ مارس ٢٠٢٤', 'أحمد خليل'],
  ['he', 'מאת דנה לוי', '19 במרץ 2024', 'דנה לוי'],
  ['hi', 'लेखक: राहुल शर्मा', '19 मार्च 2024', 'राहुल शर्मा'],
  ['th', 'โดย สมชาย ใจดี', '19 มี.ค. 2567', 'สมชาย ใจดี'],
  ['ja', '文：山田太郎', '令和6年3月19日', '山田太郎'],
  ['ko', '김민수 기자', '2024. 3. 19.', '김민수'],
  ['zh', '来源：日报 作者：李明 字号：大', '2024-03-19', '李明'],
  ['uk', 'Автор: Іван Петренко', '19 березня 2024', 'Іван Петренко'],
  ['vi', 'Tác giả: Lê An', '19 tháng 3, 2024', 'Lê An'],
  ['en', 'By Ann Martin', '19 March 2024', 'Ann Martin'],
  ['en', 'By Ann Lee', 'Tue Mar 19 14:22:01 UTC 2024', 'Ann Lee'],
  ['en', 'By Ann Lee Tuesday', 'Mar 19, 2024', 'Ann Lee'],
  ['en', 'By Joe Friday', 'Mar 19, 2024', 'Joe Friday'],
  ['en', 'By Ann Lee and Joe Friday,', '19 March 2024', 'Ann Lee and Joe Friday'],
  ['en', 'By Ann Lee and', 'Bo Roe, 19 March 2024', 'Ann Lee and Bo Roe'],
  ['en', 'By', 'Ann Lee, 19 March 2024', 'Ann Lee'],
  ['de', 'Von Anna Weber', 'Stand 19. März 2024', 'Anna Weber'],
  ['de', 'Von Anna Weber', 'Dienstag, 19. März 2024', 'Anna Weber'],
  ['fr', 'Par Anne Roux', 'Publié le 19 mars 2024', 'Anne Roux'],
])('a byline in %s: %s %s', (language, credit, date, author) => {
  const byline = `<div><span>${credit}</span> <span>${date}</span></div>`;
  expect(extract(page(byline + BODY, `<html lang=${language}>`))).toMatchObject({ author, published: '2024-03-19' });
});

test.each([
  ['Updated Jan 5, 2024. Published Feb 3, 2023', '2023-02-03'],
  ['<time class=updated datetime=2024-01-05>Friday</time> <time datetime=2023-02-03>Friday</time>', '2023-02-03'],
  ['Published: 02/03/2023 · Modified: Jan 5, 2024', null],
  ['Updated Jan 5, 2024<p>Apply by 30 June 2025', '2024-01-05'],
  ['1 January 2020 · Posted in News · Updated 5 March 2024', '2020-01-01'],
  ['Part no. 2510-10-12', null],
  ['Aktualizacja: 05.05.2021<p>Publikacja: 04.05.2021', '2021-05-04'],
  ['Jan 05 09:34 2024', '2024-01-05'],
  ['5, Enero, 2024', '2024-01-05'],
  ['<div class=date><div>5</div><div>Jan</div><div>2024</div></div>', '2024-01-05'],
  [`Kiel, 5. Januar 2024. ${SENTENCE} ${SENTENCE}`, '2024-01-05'],
  [`OSLO (January 5, 2024) – ${SENTENCE} ${SENTENCE}`, '2024-01-05'],
  [`Sadly, 5 January 2024 was cold. ${SENTENCE} ${SENTENCE}`, null],
])('the day of publication in: %s', (line, published) => {
  expect(extract(page(`<p>${line}</p>${BODY}`)).published).toBe(published);
});

test("a listing does not take its first item's author and date", () => {
  const item = (index: number): string =>
    `<article><h2><a href=/${index}>How to prune an oak, part ${index}</a></h2>
    <div><time datetime=2023-01-02>Monday</time> <a rel=author href=/by/${index}>Ann ${'ABCDE'[index]}. Lee</a></div><p>${SENTENCE}</p></article>`;
  expect(extract(`<h1>Oaks</h1>${[1, 2, 3, 4].map(item).join('')}`)).toMatchObject({ author: null, published: null });
});

test.each([
  ['By Oleh Petrenko', 'Oleh Petrenko'],
  ['By Minh Le 5 March 2024', 'Minh Le'],
  ['Par Anne Martin lundi 5 mars 2024', 'Anne Martin'],
  ['By Ann Lee Sat 5 March 2024', 'Ann Lee'],
  ['Photo author: Bob Ray<p>By Ann Lee', 'Ann Lee'],
  ['记者：您怎么看这个问题？', null],
])('the author in %s is %s', (line, author) => {
  expect(extract(page(`<p>${line}</p>${BODY}`)).author).toBe(author);
});

test('an article whose headings are links is no listing', () => {
  const parts = [1, 2, 3].map(
    (index) => `<h2><a href=/${index}>The best spade, number ${index}</a></h2><p>${SENTENCE}`,
  );
  expect(extract(page(`<div><p>By Ann Lee, 5 March 2024${parts.join('')}</div>`))).toMatchObject({
    author: 'Ann Lee',
    published: '2024-03-05',
  });
});

test('a badge in the heading is no part of the title', () => {
  expect(extract(`<title>Oaks | Forum</title><h1><span class=label>Solved</span> Oaks</h1>${BODY}`).title).toBe('Oaks');
});

test('a quotation does not give the date, unless it indents the whole text', () => {
  const line = '<p class=byline>By <a rel=author href=/bo>Bo Ek</a>, <time datetime=2019-05-03>May 3, 2019</time></p>';
  const quoted = `<blockquote><p>We close on Friday.</p>— Kew <a href=/1>May 3, 2019</a></blockquote>`;
  expect(extract(page(quoted + BODY)).published).toBe(null);
  expect(extract(page(`<blockquote>${line}${BODY}</blockquote>`))).toMatchObject({
    author: 'Bo Ek',
    published: '2019-05-03',
  });
});

const linkedData = (data: unknown): string => `<script type=application/ld+json>${JSON.stringify(data)}</script>`;

test.each([
  ['de', '<span>28.09.19</span><span>12:44</span>', '2019-09-28'],
  ['de', '8.Dezember 2010', '2010-12-08'],
  ['de-AT', '3. Jänner 2024', '2024-01-03'],
  ['cs', '3. 5. 2024', '2024-05-03'],
  ['hu', '2024. május 3.', '2024-05-03'],
  ['es', '3 de mayo del 2024', '2024-05-03'],
  ['fr', '03/05/2024', '2024-05-03'],
  ['en-GB', '03/05/24', '2024-05-03'],
  ['en-US', '03/05/2024', null],
  ['en', '5/13/24', '2024-05-13'],
  ['en', '3 May 2024, updated 2024-06-01', '2024-05-03'],
  ['en', 'Version 1.2.10', null],
  ['en', '10.12.20.1', null],
  ['en', 'Joined: 3 May 2024', null],
  ['en', '<time datetime=1970-01-01T00:00:00Z></time>', null],
])('the date in %s: %s', (language, line, published) => {
  expect(extract(page(`<p>${line}</p>${BODY}`, `<html lang=${language}>`)).published).toBe(published);
});

test.each([
  ['<p>Erschienen am: 01.11.2023<br>Letzte Änderung: 02.11.2023', '2023-11-01', '2023-11-02'],
  ['<p>Stand: 01.11.2023', '2023-11-01', '2023-11-01'],
  ['<p>1 November 2023', '2023-11-01', null],
  ['<p>Last updated on 1 November 2023', null, '2023-11-01'],
  ['<p>1 November 2023<p>2 November 2023', null, null],
  ['<p>The fair opens on 1 November 2023', null, null],
  ['<div class=comments><p>1 November 2023</div>', null, null],
  ['<a href=/ash><h3>Ash trees</h3><p>1 November 2023</p></a>', null, null],
])('the dates after the text in %s', (end, published, modified) => {
  expect(extract(page(BODY + end))).toMatchObject({ published, modified });
});

test.each([
  ['/2021/03/14/oaks/', '2021-03-14'],
  ['/trees/2021/mar/14/oaks', '2021-03-14'],
  ['/2021-03-14-oaks.html', '2021-03-14'],
  ['/2021/03/oaks', null],
  ['/2021/03/1412', null],
  ['/oaks?from=/2021/03/14/', null],
])('the date in the path %s', (path, published) => {
  expect(extract(page(BODY), { baseUrl: `https://example.org${path}` }).published).toBe(published);
  expect(extract(page(BODY, `<link rel=canonical href="${path}">`)).published).toBe(published);
});

test('a time in UTC gives way to the local day that the page shows', () => {
  const publishedAt = (time: string) =>
    extract(page(`<p>May 2, 2024</p>${BODY}`, linkedData({ '@type': 'Article', datePublished: time }))).published;
  expect(['2024-05-03T02:00Z', '2024-05-03T02:00+02:00', '2024-05-05T02:00Z'].map(publishedAt)).toEqual([
    '2024-05-02',
    '2024-05-03',
    '2024-05-05',
  ]);
});

test.each([
  ['<p>Geschrieben von Ida Holm am 25.08.2015', 'Ida Holm'],
  ['<p>Veröffentlicht am 15.07.2014 von Ida Holm', 'Ida Holm'],
  ['<p>Von Ida Holm, Berlin', 'Ida Holm'],
  ['<p>Von Post-Redakteurin Ida Holm', 'Ida Holm'],
  ['<p>Text: Ida Holm<br>Fotos: Bo Ek', 'Ida Holm'],
  ['<p>Écrit par Ida Holm le 3 mai 2024', 'Ida Holm'],
  ['<div><div>By</div><div>Ida Holm</div></div>', 'Ida Holm'],
  ['<p>By Kim In Soo', 'Kim In Soo'],
  ['<p>By <span>Ida Holm</span><span>Staff Writer</span>', 'Ida Holm'],
  ['<p>Von Risiken und Nebenwirkungen', null],
  ['<p>Von Ida und Bo Holm', 'Ida und Bo Holm'],
  ['<div class="post-meta has-comments">By Ida Holm</div>', 'Ida Holm'],
  ['<p>Posted in Ferries by iholm on May 3, 2024', 'iholm'],
  ['<p>Published in print by a small press', null],
  ['<p><a href=/author/ida>Ida Holm</a> and <a href=/author/bo>Bo Ek</a>', 'Ida Holm, Bo Ek'],
  ['<p><a href=/author/ida>Ida Holm</a>, reviewed by <a href=/author/bo>Bo Ek</a>', 'Ida Holm'],
  ['<p>Medically reviewed by <a href=/author/bo>Bo Ek</a>', null],
  ['<p>Photos by <a href=/author/bo>Bo Ek</a>, words by <a href=/author/ida>Ida Holm</a>', 'Ida Holm'],
  ['<p>Words and photos by <a href=/author/ida>Ida Holm</a>', 'Ida Holm'],
  ['<p><a href=/author/ida>All posts</a>', null],
  ['<p>By Ida Holm ida@example.org', 'Ida Holm'],
  ['<p>Ida Holm | Senior Writer | July 2, 2025', 'Ida Holm'],
  ['<p><a href=/people/ida>Ida Holm</a>', 'Ida Holm'],
  ['<p>Hamburg (dpa/lno) – Die Fähre bleibt im Hafen, weil der Sturm nicht nachlässt.', 'dpa/lno'],
  ['<p class=byline>Publiziert 3.5.2024', null],
  ['<p class=user-name>Sign in', null],
  ['<figure><img src=a.png><figcaption>Autor: Bo Ek</figcaption></figure>', null],
])('the author at the start, in %s', (start, author) => {
  expect(extract(page(`${start}</p>${BODY}`)).author).toBe(author);
});

test.each([
  ['<p>Ida Holm', 'Ida Holm'],
  ['<p>Datum: 19.11.2021<br>Autorin: Ida Holm<br>Quelle: Post', 'Ida Holm'],
  ['<p>Ida Holm<p>Captain of the ferry', null],
  ['<div><h4 class=author-box__name>Ida Holm</h4><p>Sails a lot</div>', 'Ida Holm'],
  ['<div><p>Ein Beitrag von:<p>Ida Holm<ul><li>Mail<li>Feed<li>Web<li>Print</ul></div>', 'Ida Holm'],
  ['<p>von <a href=/redaktion/ida>Ida</a>', 'Ida'],
  ['<p>von <a href=/orte/kiel>Kiel</a>', null],
  [`<div>${BODY}<p>Ida Holm</div><p>${SENTENCE} ${SENTENCE}`, 'Ida Holm'],
  [`<p>Best Practices<ul><li>${SENTENCE} ${SENTENCE}</ul>`, null],
  ['<p>Weitere Informationen', null],
])('the author at the end, in %s', (end, author) => {
  expect(extract(page(BODY + end)).author).toBe(author);
});

test.each([
  ['Kim In Soo', '', 'Kim In Soo'],
  ['Studio 54', '', 'Studio 54'],
  ['Ida Holm, Hamburg, Germany', '', 'Ida Holm'],
  ['No Author', '', null],
  ['{{author}}', '', null],
  ['Copyright Isle Post Ltd', '', null],
  ['iholm', '<p>By Ida Holm</p>', 'Ida Holm'],
  ['Institute for Trees', '<p>By Ida Holm</p>', 'Ida Holm'],
  ['Ann Lee', '<p>By Ida Holm</p>', 'Ann Lee'],
])('the declared author %s with the byline "%s"', (name, byline, author) => {
  expect(extract(page(byline + BODY, linkedData({ '@type': 'Article', author: { name } }))).author).toBe(author);
});

test("the reader's name in the header is not the author", () => {
  expect(extract(`<div><span class=username>guest42</span></div><h1>Oaks</h1>${BODY}`).author).toBeNull();
});

test.each([
  ['<title>Storm: Oaks fall</title><h1><span>Storm</span><span>Oaks fall</span></h1>', 'Storm: Oaks fall'],
  ['<h1><span class=kicker>Storm</span><span>Oaks fall</span></h1>', 'Oaks fall'],
  ['<h1><span>Storm</span><span>Oaks fall</span></h1>', 'Storm Oaks fall'],
  ['<h1>Ei&shy;chen</h1>', 'Eichen'],
  [
    '<title>Tree Notes » Archive » Oaks in winter</title><h1><a href=/>Tree Notes</a></h1><h2>Oaks in winter</h2>',
    'Oaks in winter',
  ],
  ['<title>橡树_示例网</title><meta property=og:site_name content=示例网>', '橡树'],
  ['<title>Oaks-Post</title><meta property=og:site_name content=Post>', 'Oaks-Post'],
  ['<title>Garden Post » Oaks</title><link rel=canonical href=https://www.gardenpost.example/oaks>', 'Oaks'],
])('the title of %s is %s', (start, title) => {
  expect(extract(start + BODY).title).toBe(title);
});

test.each([
  ['zh-hant-tw', 'zh-Hant-TW'],
  ['de_DE.UTF-8', 'de-DE'],
  ['de, en', 'de'],
  ['iw', 'he'],
  ['en-u-nu-arab', 'en'],
  ['english', null],
  ['zz', null],
  ['und', null],
  ['x-default', null],
  ['en-US-US', null],
])('the language %s is %s', (written, language) => {
  expect(extract(`<html lang="${written}">${BODY}`).language).toBe(language);
});

describe('the other fields', () => {
  const baseUrl = 'https://example.org/trees/oaks?page=2';
  const addresses = (url: string): string =>
    `<meta property=og:image content="${url}"><link rel=canonical href="${url}">`;

  test('are read from meta and link', () => {
    const head = `<meta name=description content=" &lt;p>They grow. "><meta property=og:site_name content=Post>
      <meta property=article:modified_time content=2024-05-03T10:00Z>${addresses('../a b?c&amp;copy=1')}`;
    const url = 'https://example.org/a%20b?c&copy=1';
    expect(extract(head + BODY, { baseUrl })).toMatchObject({
      description: 'They grow.',
      siteName: 'Post',
      modified: '2024-05-03',
      image: url,
      url,
    });
  });

  test('are read from JSON-LD', () => {
    const graph = [
      {
        '@type': 'https://schema.org/Recipe',
        description: 'Bread',
        dateModified: ['2024-05-03'],
        image: [{ '@id': '#i' }],
        url: baseUrl,
      },
      { '@type': 'ImageObject', '@id': '#i', url: '/a.jpg' },
      { '@type': 'WebSite', name: 'Post' },
    ];
    expect(extract(linkedData({ '@graph': graph }) + BODY)).toMatchObject({
      description: 'Bread',
      siteName: 'Post',
      modified: '2024-05-03',
      image: 'https://example.org/a.jpg',
      url: baseUrl,
    });
  });

  test.each([
    'javascript:a.b()',
    ' java\tscript:a.b()',
    'data:image/png;base64,a',
    'file:///a.png',
    'mailto:a@b.c',
    'https://',
    'undefined',
    '{{a.b}}',
  ])('leave out the address %j', (url) => {
    for (const options of [{}, { baseUrl, schemes: ['https', 'data', 'file', 'mailto'] }])
      expect(extract(addresses(url) + BODY, options)).toMatchObject({ image: null, url: null });
  });

  test.each([
    ['', {}, '/a.jpg'],
    ['<base href=//other.example>', { baseUrl }, 'https://other.example/a.jpg'],
    ['', { baseUrl, schemes: ['http'] }, null],
    ['', { rewriteUrl: (url: string) => `/proxy${url}` }, '/proxy/a.jpg'],
  ])('have addresses as in the content, with "%s" and %j', (base, options, url) => {
    expect(extract(base + addresses('/a.jpg') + BODY, options)).toMatchObject({ image: url, url });
  });
});
