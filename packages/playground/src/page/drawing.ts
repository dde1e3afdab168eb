// The frame that results are drawn in. Its sandbox and the playground's security policy would each stop a script too.

import { editAttributes, type Filter } from 'tagmend';
import { parseInto } from 'tagmend/dom';
import { byId, create } from './elements.js';

const STYLE = `:root { color-scheme: light dark }
body { margin: 12px; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: LinkText; text-decoration: underline }
img { display: inline-block; max-width: 100%; height: auto; padding: 2px 6px; border: 1px dashed GrayText; color: GrayText }
table { border-collapse: collapse }
td, th { padding: 2px 8px; border: 1px solid GrayText; overflow-wrap: normal }
pre { overflow: auto }
blockquote { margin-inline: 0; padding-inline-start: 12px; border-inline-start: 3px solid GrayText }`;

const showAddresses: Filter = (next) => ({
  open(element) {
    const { name, attribs } = element;
    const address = attribs.href ?? attribs.src;
    if (address !== undefined) attribs.title = address;
    if (name === 'img') attribs.alt ||= 'picture';
    next.open(element);
  },
});

const dropAddresses = editAttributes((name) =>
  /^(?:(?:xlink:)?href|src|srcset|poster)$/.test(name) ? null : undefined,
);

/** They leave nothing to load or follow. A link or picture shows its address under the pointer. */
export const DRAWING_FILTERS = [showAddresses, dropAddresses];

const frame = byId<HTMLIFrameElement>('drawing');

export const frameDocument = (): Document => frame.contentDocument as Document;

/** The frame keeps this one document, and so its listeners. */
export const frameLoaded = new Promise((resolve) => addEventListener('load', resolve)).then(() =>
  frameDocument().head.append(create('style', '', STYLE)),
);

/** `cleaned` may be cut off anywhere. */
export function draw(cleaned: string): void {
  parseInto(frameDocument().body, cleaned, { position: 'replace', partial: true, filters: DRAWING_FILTERS });
}
