// Of rich text the HTML is wanted. Of code it is the text, to which an editor's HTML only adds colours.

import { byId } from './elements.js';
import { input, insert, setNote, undo } from './input.js';

const MARKUP = /<[a-z!/?]|&#?\w+;/i;
const CODE_FONT = /mono\b|monospace|consolas|courier|menlo|monaco/i;
/** What an editor has no use for. */
const RICH_ELEMENTS = 'a[href], img, h1, h2, h3, h4, h5, h6, ul, blockquote, p, th';

function isInCode(node: Node): boolean {
  for (let element = node.parentElement; element !== null; element = element.parentElement) {
    const { localName, style } = element;
    if (localName === 'pre' || localName === 'style' || style.whiteSpace === 'pre') return true;
    if (style.fontFamily !== '') return CODE_FONT.test(style.fontFamily);
    if (localName === 'font' && CODE_FONT.test(element.getAttribute('face') ?? '')) return true;
  }
  return false;
}

function isCode(plain: string, html: string): boolean {
  if (plain === '') return false;
  // Such a document runs and loads nothing.
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const isPlain = body.querySelector(RICH_ELEMENTS) === null;
  if (/^\s*<[a-z!/?].*>\s*$/is.test(plain) || (isPlain && MARKUP.test(plain))) return true;
  const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) if (texts.currentNode.nodeValue?.trim() && !isInCode(texts.currentNode)) return false;
  return isPlain || MARKUP.test(plain);
}

function paste(plain: string, html: string, asHtml: boolean): void {
  insert(asHtml ? html : plain);
  if (plain === '' || html === '') return;
  setNote(`This is the ${asHtml ? 'HTML' : 'text'} of what you copied.`);
  const other = byId('other-paste');
  other.textContent = `Paste its ${asHtml ? 'text' : 'HTML'} instead`;
  other.hidden = false;
  other.onclick = () => {
    undo();
    paste(plain, html, !asHtml);
  };
}

export function listenForPastes(): void {
  input.addEventListener('paste', (event) => {
    const [plain = '', html = ''] = ['text/plain', 'text/html'].map((type) => event.clipboardData?.getData(type));
    if (plain === '' && html === '') return;
    event.preventDefault();
    paste(plain, html, html !== '' && !isCode(plain, html));
  });
}
