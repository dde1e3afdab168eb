import type { Attributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { copyOf, SRCSET_ATTRIBUTES, URL_ATTRIBUTES } from '../support/vocabulary.js';
import type { CleanPolicy } from './policy.js';
import type { UrlResolver } from './urls.js';

const CODE_LANGUAGE = /(?:^|\s)(language-[\w+#.-]{1,40})(?:\s|$)/;

/** A new record, with those of the written attributes that are listed or that the policy adds, and their checked values. */
export function allowedCopy(
  element: ElementRecord,
  name: string,
  written: Attributes,
  listed: ReadonlySet<string>,
  policy: CleanPolicy,
  urls: UrlResolver,
): ElementRecord {
  const attribs: Attributes = {};
  for (const key in written) {
    const typed = written[key] as string;
    if ((key !== 'class' && listed.has(key)) || policy.allowsAttribute?.(name, key)) {
      const value = key === 'href' ? urls.one(typed, element, key) : checked(typed, element, key, policy, urls);
      if (value !== null && key === 'href') attribs.href = value;
      else if (value !== null) attribs[key] = value;
    } else if (key === 'class' && (name === 'code' || name === 'pre')) {
      const language = CODE_LANGUAGE.exec(typed)?.[1];
      if (language !== undefined) attribs.class = language;
    }
  }
  return copyOf(element, name, attribs);
}

function checked(
  value: string,
  element: ElementRecord,
  key: string,
  policy: CleanPolicy,
  urls: UrlResolver,
): string | null {
  if (key === 'dir' || (key === 'poster' && !policy.images) || (key === 'title' && value === '')) return null;
  if (key === 'style' && policy.styles !== null) return null;
  if (URL_ATTRIBUTES.has(key)) return urls.one(value, element, key);
  if (SRCSET_ATTRIBUTES.has(key)) return urls.several(value, element, key);
  // A carriage return would not survive being parsed again.
  return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
}
