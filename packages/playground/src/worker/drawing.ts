// The page for the frame. Its sandbox and the playground's security policy would each stop a load too.

import { balance, editAttributes, type Filter } from 'tagmend';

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

const dropAddresses = editAttributes((name) => (/^(?:href|src|srcset|poster)$/.test(name) ? null : undefined));

/** `cleaned` may be cut off anywhere. A link or picture shows its address under the pointer. */
export function drawingOf(cleaned: string): string {
  const body = balance(cleaned, { as: 'fragment', partial: true, filters: [showAddresses, dropAddresses] });
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><body>${body}`;
}
