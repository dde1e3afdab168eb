import { readDataFolder } from '../test/support/data.js';
import { htmlOf, labelledPages } from '../training/corpus.js';

const SNIPPET_LENGTH = 300;
const SNIPPETS_PER_PAGE = 50;
const RECENT_PAGE_STRIDE = 16;

/** The sets of inputs that a job can name. */
export const INPUTS = {
  pages: readPages,
  firstPages: () => readPages().slice(0, 90),
  fewPages: () => readPages().filter((_, index) => index % 6 === 0),
  largePage: () => [readPages().join('').repeat(2)],
  recentPages: readRecentPages,
  recentPageBytes: () => readRecentPages().map((page) => Buffer.from(page)),
  snippets: () => readPages().flatMap(cutAnywhere),
  nonLatinPages: () => readPages().map(inOtherScripts),
  pageBytes: () => readPages().map((page) => Buffer.from(page)),
  denseSnippets: () => readPages().flatMap(cutAtTags),
  answers: () => [ANSWER_SECTION.repeat(20).slice(0, 4000)],
};

const ANSWER_SECTION = `<h2>Oaks</h2><p>An oak grows <b>slowly</b>, and its <a href="https://example.org/bark">bark</a> keeps
off fungi for centuries. Its roots reach far below the frost.</p><ul><li>Plant in autumn<li>Water in the first summer</ul>
<pre><code>const age = girth / 2.5;</code></pre><table><tr><th>Tree<th>Years<tr><td>Oak<td>900<tr><td>Ash<td>300</table>`;

function readPages() {
  return readDataFolder('pages', '.html').map(({ text }) => text);
}

/** Most of the other pages are over ten years old. These have more script, more SVG and longer attributes. */
function readRecentPages() {
  return labelledPages()
    .filter((_, index) => index % RECENT_PAGE_STRIDE === 0)
    .map(htmlOf);
}

/** At even distances, so that the snippets have the page's own mix of markup, text and script. */
function cutAnywhere(page) {
  const stride = Math.max(SNIPPET_LENGTH, Math.floor(page.length / SNIPPETS_PER_PAGE));
  const count = Math.floor((page.length - SNIPPET_LENGTH) / stride) + 1;
  return Array.from({ length: count }, (_, index) =>
    flatCopy(page.slice(index * stride, index * stride + SNIPPET_LENGTH)),
  );
}

/** At evenly chosen tags, which favours the places where tags are thickest: the hardest case for a parser that jumps. */
function cutAtTags(page) {
  const tagStarts = Array.from(page.matchAll(/<[a-z]/gi), (match) => match.index);
  const starts = tagStarts.filter((start) => start + SNIPPET_LENGTH <= page.length);
  const stride = Math.ceil(starts.length / SNIPPETS_PER_PAGE);
  return starts
    .filter((_, index) => index % stride === 0)
    .map((start) => flatCopy(page.slice(start, start + SNIPPET_LENGTH)));
}

/** Respells the words between tags, by turns in Cyrillic and in Chinese characters. */
function inOtherScripts(page, index) {
  const respell = (letter) =>
    String.fromCharCode((index % 2 ? 0x430 : 0x4e00) + (letter.charCodeAt(0) & 31) * (index % 2 ? 1 : 257));
  return flatCopy(page.replace(/>[^<>&{};=]+(?=<)/g, (text) => text.replace(/[a-z]/gi, respell)));
}

/** A slice is a view into its page. A user's snippet is a string of its own. */
function flatCopy(text) {
  return Buffer.from(text).toString();
}
