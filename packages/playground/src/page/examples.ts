import type { Choices, View } from '../messages.js';

export interface Example {
  title: string;
  input: string;
  view?: View;
  choices?: Partial<Choices>;
}

const wordItem = (level: number, label: string, text: string): string =>
  `<p class=MsoListParagraph style="mso-list:l0 level${level} lfo1"><span style="mso-list:Ignore">${label}</span>${text}<o:p></o:p></p>`;

export const EXAMPLES: readonly Example[] = [
  {
    title: 'A bit of everything',
    input: `<h2>Trees for sale</h2>
<p>Our <b>oaks are <i>sturdy</b> and slow</i>.</span>
<table>
  <tr><td>Oak<td>12 m</tr>
  <em>Sold out: elm</em>
  <tr><td>Ash<td>9 m</tr>
</table>
<li>Free delivery
<li>Planting on request`,
  },
  { title: 'Cells without a table', input: '<td>Oak<td>12 m' },
  { title: 'Cells headed for a row', input: '<td>Oak<td>12 m', choices: { context: 'tr' } },
  { title: 'Misnested tags', input: '<b>Bold <p>still bold</b> and plain', view: 'tree' },
  {
    title: 'A file to mend with a small diff',
    input: "<DIV CLASS=note>\n  <span title='Tip'>Water &amp feed it\n</DIV></p >\n",
    choices: { preserve: true },
  },
  {
    title: 'A title that never ends',
    input: '<title>Garden news\n<h1>Frost tonight</h1>\n<p>Cover the List<Seedling>, please.',
    choices: { rescue: true },
  },
  {
    title: 'A paste from Word',
    view: 'cleaned',
    input: [
      '<p class=MsoTitle>Planting an oak<o:p></o:p></p>',
      wordItem(1, '1.', 'Dig a <span style="font-weight:bold">wide</span> hole'),
      wordItem(2, 'a.', 'Twice as wide as the roots'),
      wordItem(1, '2.', 'Water it well'),
    ].join('\n'),
  },
  {
    title: 'A scraped article',
    view: 'main',
    choices: { baseUrl: 'https://example.org/trees/' },
    input: `<!doctype html><html lang=en><title>Why oaks last | Garden Post</title>
<meta name=author content="Garden Post staff">
<script>track()</script>
<nav><a href=/>Home</a> <a href=/trees>Trees</a> <a href=/shop>Shop</a></nav>
<article>
<h1>Why oaks last</h1><time datetime=2024-05-03>3 May</time>
<p>An oak grows <b>slowly</b>, and its roots reach far below the frost, so it outlives those who plant it.
<p onclick=go()>Its <a href=bark>bark</a> is rich in tannin, which keeps off fungi and insects for centuries.
<h2>What it needs</h2>
<ul><li>Deep soil that drains well, and is not too rich<li>Room to spread, about twenty metres of it</ul>
<p>Given those, a tree planted this spring may still be standing in a thousand years.
</article>
<footer><a href=/about>About</a> <a href=/privacy>Privacy</a> © Garden Post</footer>`,
  },
  {
    title: 'A broken feed',
    input: '<rss><item><title>Q&A: oak & ash<link>https://example.org/?a=1&b=2</link></item>',
    choices: { as: 'xml' },
  },
];
