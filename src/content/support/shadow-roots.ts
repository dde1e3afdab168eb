// https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootmode

import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';

const HOST = /^(?:article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;
const RESERVED = /^(?:annotation-xml|color-profile|font-face(?:-src|-uri|-format|-name)?|missing-glyph)$/;

export function declaresShadowRoot({ name, namespace, attribs }: ElementRecord): boolean {
  return name === 'template' && namespace === HTML_NAMESPACE && /^(?:open|closed)$/i.test(attribs.shadowrootmode ?? '');
}

export function canHostShadowRoot({ name, namespace }: ElementRecord): boolean {
  return namespace === HTML_NAMESPACE && (HOST.test(name) || (name.includes('-') && !RESERVED.test(name)));
}
