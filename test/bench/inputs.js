import { readDataFolder } from '../support/data.js';

const SNIPPET_LENGTH = 300;
const SNIPPETS_PER_PAGE = 50;

/** The sets of inputs that a job can name. */
export const INPUTS = {
  pages: readPages,
  snippets: () => readPages().flatMap(cutSnippets),
};

function readPages() {
  return readDataFolder('pages', '.html').map(({ text }) => text);
}

/** Snippets start at evenly chosen tags, so that they are markup and not the middle of a script. They end anywhere. */
function cutSnippets(page) {
  const tagStarts = Array.from(page.matchAll(/<[a-z]/gi), (match) => match.index);
  const starts = tagStarts.filter((start) => start + SNIPPET_LENGTH <= page.length);
  const stride = Math.ceil(starts.length / SNIPPETS_PER_PAGE);
  return starts
    .filter((_, index) => index % stride === 0)
    .map((start) => flatCopy(page.slice(start, start + SNIPPET_LENGTH)));
}

/** A slice is a view into its page. A user's snippet is a string of its own. */
function flatCopy(text) {
  return Buffer.from(text).toString();
}
