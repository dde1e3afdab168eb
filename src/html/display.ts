// How a browser shows the elements of HTML, where that matters to their text.

import { namesIn } from './name-sets.js';
/** Each starts and ends a line. */
export const BLOCKS: ReadonlySet<string> = /* @__PURE__ */ namesIn(`address article aside blockquote body caption center
  dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li
  listing main menu nav ol optgroup option p plaintext pre search section summary table tbody tfoot thead tr ul xmp`);

/** Each is a box within a line, and so stands between the words on either side. */
export const BOXES: ReadonlySet<string> = /* @__PURE__ */ namesIn(`applet audio button canvas embed iframe img input
  marquee meter object progress select td textarea th video`);

/** The values of `display` that make any element a block. */
export const BLOCK_DISPLAYS: ReadonlySet<string> = /* @__PURE__ */ namesIn(
  'block flex flow-root grid list-item table table-row',
);

/** What each of these holds is raw text, or is not shown as part of the page. */
export const CONTENT_HIDERS: ReadonlySet<string> = /* @__PURE__ */ namesIn(`applet audio canvas datalist iframe meter
  noembed noframes noscript object progress script select style template textarea title video`);
