// `setHTML` turns a declarative shadow root into a real one, which is no part of `innerHTML`.

import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import type { ContextElement } from '../../model/settings.js';

const HOST = /^(?:article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;
const RESERVED = /^(?:annotation-xml|color-profile|font-face(?:-src|-uri|-format|-name)?|missing-glyph)$/;

export function declaresShadowRoot({ name, namespace, attribs }: ElementRecord): boolean {
  return name === 'template' && namespace === HTML_NAMESPACE && /^(?:open|closed)$/i.test(attribs.shadowrootmode ?? '');
}

export function canHostShadowRoot({ name, namespace }: ContextElement): boolean {
  return namespace === HTML_NAMESPACE && (HOST.test(name) || (name.includes('-') && !RESERVED.test(name)));
}
