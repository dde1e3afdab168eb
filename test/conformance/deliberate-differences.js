// All that cleaning may change of what a reader sees.

export const STYLE_SHEETS = 'style sheets are not read';
export const PLAIN_MARKERS = 'an item without a marker gets one';
export const LAYOUT_TABLES = 'a table marked as presentation is unwrapped';
export const WORD_LABELS = "Word's typed labels become markers";
export const HEADING_NUMBERS = "a pasted heading's number becomes its text";
const CONTROLS = 'controls go, and the fallback of objects';
const DESCRIPTIONS = 'a picture that cannot be kept leaves its description';
const TICKS = 'a checkbox becomes a tick';
const REVEALED = 'what a script is about to show is kept';
const SYMBOL_FONTS = 'letters in a symbol font become the signs that they show';
const PERMALINKS = "a heading's permalink sign goes";

/** The nearest element around a piece that passes the test. */
export function closest(place, test) {
  let at = place;
  while (at.node !== undefined && !test(at.node)) at = at.outer;
  return at.node;
}

export function isWordLabel({ attribs }) {
  return /mso-list:\s*ignore/i.test(attribs.style ?? '');
}

function isRevealed({ name, attribs: { style = '', hidden, id = '' } }) {
  if (name === 'body' || name === 'html') return /display:\s*none|visibility:\s*hidden/.test(style);
  if (hidden !== undefined) return /^S:/.test(id) || hidden === 'until-found';
  return /opacity:\s*0/.test(style) && /transform|transition|animation|will-change/.test(style);
}

/**
 * What may stand for a piece of the input, apart from itself if it is shown, and nothing if it is not:
 * `{ reason, texts }`, where a number stands for any text of that length.
 */
export function allowanceFor({ letters, isShown, place }) {
  const { name, attribs, style } = place.node;
  if (letters === '') {
    // Word's web version draws its markers by a style sheet, and names the number beside that.
    const isPasted = name === 'li' && (attribs['aria-level'] ?? attribs['data-aria-level']) !== undefined;
    if (isPasted && place.node.children.some((child) => /^h\d$/.test(child.name) || child.attribs.role === 'heading'))
      return { reason: HEADING_NUMBERS, texts: [place.item?.marker || `${attribs['data-aria-posinset']}.`] };
    if (name === 'img' && attribs.alt) return { reason: DESCRIPTIONS, texts: [attribs.alt] };
    if (attribs.role === 'checkbox') return { reason: TICKS, texts: [attribs['aria-checked'] === 'true' ? '☑' : '☐'] };
    const isCheckbox = name === 'input' && attribs.type === 'checkbox';
    return isCheckbox && isShown ? { reason: TICKS, texts: [attribs.checked === undefined ? '☐' : '☑'] } : null;
  }
  if (!isShown) return closest(place, isRevealed) ? { reason: REVEALED, texts: [letters] } : null;
  const isSymbol = /^"?(?:symbol|wingdings|webdings)/i.test(style?.['font-family'] ?? '');
  if (closest(place, isWordLabel)) return { reason: WORD_LABELS, texts: isSymbol ? ['', letters.length] : [''] };
  if (isSymbol) return { reason: SYMBOL_FONTS, texts: [letters.length] };
  if (closest(place, (node) => /^(?:button|select|textarea|object|applet|canvas)$/.test(node.name)))
    return { reason: CONTROLS, texts: [''] };
  const isPermalink = /^[¶#§🔗]$/u.test(letters) && closest(place, (node) => node.attribs.href?.includes('#'));
  return isPermalink ? { reason: PERMALINKS, texts: [''] } : null;
}
