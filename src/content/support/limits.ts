// The bounds on what the reader, the tidier and the writers hold back or look at. They keep a stream's memory and time
// in proportion to its input. Past one, markup goes on without the rule that was waiting for it.

import type { ElementRecord } from '../../model/events.js';

/** What may be held to be judged as a whole, in characters: more than any real block of code, formula or list. */
export const MOST_HELD = 2 ** 20;
/** How deep held elements may nest, since each level may be searched again. */
export const DEEPEST_HELD = 200;
/** The white space and comments that may stand between two things that belong together. */
export const LONGEST_GAP = 2 ** 10;
/** How many ancestors a rule looks at. A producer's wrappers are few. */
export const NEAREST = 4;
/** How much of a `class` is read, since an ancestor's is read again for each of its descendants. */
export const LONGEST_CLASS = 2 ** 11;
/** How many of an element's classes are looked up in a paste's style sheet. Office writes one. */
export const MOST_CLASSES = 8;
/** How much of a `noscript` is searched for an image. A lazy loader's has one tag, with a long `srcset`. */
export const LONGEST_FALLBACK = 2 ** 14;
/** How many tags may stand between two copies of an image. */
export const MOST_TAGS_BETWEEN_COPIES = 16;
/** How many pieces of text the header in a `pre` may have. More are highlighted code. */
export const MOST_HEADER_TEXTS = 3;
/** How many markers may wait for their templates, since each template searches them. */
export const MOST_MARKERS = 2 ** 10;
/** How many prefixes may be bound to XHTML. A feed has one. */
export const MOST_PREFIXES = 16;
/** How many events a batch has. */
export const BATCH_LENGTH = 2 ** 12;

// `extract`.

/** How many events of a heading, a byline or a price are read, since nested elements each read them again. */
export const MOST_EVENTS_IN_PHRASE = 80;
/** How much of a title, a name or a date is read. Each meets many patterns. */
export const LONGEST_METADATA = 1000;
/** How many places are tried for one value, and how many authors are named. */
export const MOST_CANDIDATES = 50;

// Pastes and styled text.

/** How many tags of spans or wrappers may wait to see whether a list or a piece of code goes on. */
export const MOST_WAITING_TAGS = 200;
/** How deep pasted items are nested, since each item searches the open lists. Word has nine levels. */
export const DEEPEST_PASTED_LIST = 32;
/** An item's marker, and the pattern and the id of its list, which are kept from one item to the next. */
export const LONGEST_MARKER = 80;
/** How much of a list of fonts is searched for a monospaced one. */
export const LONGEST_FONT_LIST = 200;
/** For how many lists of Word on the web the latest numerals are kept. */
export const MOST_PASTED_LISTS = 256;
/** How many inline elements are written again around text that a style takes out of its emphasis. */
export const MOST_REPEATED = 8;
/** The size of each of those, so that the output stays in proportion to the input. */
export const LARGEST_REPEATED = 2 ** 10;

// Tables, text and Markdown.

/** How much of its start a table is judged by, in characters. Its events wait that long. */
export const LONGEST_SURVEY = 2 ** 19;
/** How many characters and elements a formula may have, and how many levels, each of which reads its text again. */
export const LARGEST_FORMULA = 2 ** 15;
export const DEEPEST_FORMULA = 64;
/** How long a script may be that sets up MathJax. Longer ones are bundles, which only mention it. */
export const LONGEST_TEX_SETTINGS = 2 ** 14;
/** Longer raised text is small print rather than a power or an index, and is not waited for. */
export const LONGEST_SCRIPT = 128;
/** How deep raised text, and Markdown's emphasis, may nest. Each level is written again in every block. */
export const DEEPEST_SPAN = 8;
/** How far a table's spans reach, since each column costs a tab in every row. */
export const MOST_COLUMNS = 256;
/** How much of a link's text is kept to be compared with its URL. */
export const LONGEST_LINK_TEXT = 2 ** 11;
/** How many characters of ruby text after one character an excerpt gets for nothing. */
export const LONGEST_READING = 256;
/** How deep Markdown's quotes and items may nest, and how wide their indent may be, since each line repeats it. */
export const DEEPEST_CONTAINER = 32;
export const WIDEST_INDENT = 96;
/** How wide the indent of a list, and the signs of quotes, may be in plain text. */
export const WIDEST_TEXT_INDENT = 64;
/** What Markdown may repeat: at first, for each character of content, and at most, or one string could get huge. */
export const REPEAT_ALLOWANCE = { atFirst: 2 ** 16, character: 8, most: 2 ** 24 };
/** What a cell or a line break counts for in held Markdown, so that many empty ones reach a bound too. */
export const MARKUP_SIZE = 8;
/** For how many pairs that touch every choice of `*` and `_` is tried, and for how many each pair by itself. */
export const MOST_SEARCHED_PAIRS = 4;
export const MOST_TRIED_PAIRS = 16;
/** A grapheme can go on for ever. Past this many code units, only its ends are looked at, or it is cut. */
export const LONGEST_GRAPHEME = 64;
/** How much of a page may wait for its footnotes, in characters. The longest articles of Wikipedia have half of that. */
export const LONGEST_WAIT_FOR_NOTES = 2 ** 23;
/** How many elements the number of a note may be made of, since nested links would each read them again. */
export const MOST_ELEMENTS_IN_MARK = 16;
/** How many characters of footers may wait for the ends of their tables. A footer has a row or two. */
export const LONGEST_FOOTER = 2 ** 18;

// The allow-list and the tidier.

/** How deep lists, tables and quotes nest, inline elements, and a formula. The sum is well within what a parser nests. */
export const DEEPEST_BLOCK = 64;
export const DEEPEST_INLINE = 32;
export const DEEPEST_MATH = 100;
/** The events of empty cells and items that may wait for the first content of their table or list. */
export const MOST_WAITING = 10_000;
/** The link targets that may wait for a place. Each of those cells may have one. */
export const MOST_TARGETS = 2 * MOST_WAITING;
/** The white space that may wait for the next visible content. */
export const LONGEST_BLANK = 2 ** 16;
/** The invisible characters that may wait at the start of a paragraph. Only the last shape its first word. */
export const LONGEST_PADDING = 32;
/** An `id`, which may have to wait for its place, and a CSS value, which a pattern has to match as a whole. */
export const LONGEST_VALUE = 2 ** 10;
/** The characters of attributes that one element may repeat, as a link does in each block that it was around. */
export const MOST_REPEATED_ATTRIBUTES = 2 ** 15;
/** What a wrapper's style may add to each block in it. */
export const LONGEST_REPEATED_STYLE = 2 ** 9;
/** A page's `base`, which is repeated in every URL. */
export const LONGEST_BASE = 2 ** 11;
/** The characters that a base may add: to one input, and besides to each URL and to each candidate of a `srcset`. */
export const BASE_ALLOWANCE = { input: 2 ** 20, url: 256, candidate: 32 };

/** What an event counts for beside its characters, so that many empty elements reach a bound too. */
const EVENT_SIZE = 16;

export function sizeOf(subject: ElementRecord | string): number {
  if (typeof subject === 'string') return EVENT_SIZE + subject.length;
  let size = EVENT_SIZE;
  for (const name in subject.attribs) size += name.length + (subject.attribs[name] as string).length;
  return size;
}
