// If the first objects of a literal all outlive a collection, as a recorded page's do, V8 puts all later ones in the old
// generation, where they keep what they point to alive long after they are dead. It never does so for a constructor.

import type { Attributes } from '../html/attributes.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord } from './events.js';

function initRecord(
  this: ElementRecord,
  name: string,
  namespace: string,
  attribs: Attributes,
  synthesized: boolean,
): void {
  this.name = name;
  this.namespace = namespace;
  this.attribs = attribs;
  this.synthesized = synthesized;
}
initRecord.prototype = Object.prototype;

/** Makes a plain object. */
export const PlainRecord = initRecord as unknown as new (...fields: Parameters<typeof initRecord>) => ElementRecord;

export function htmlRecord(name: string, attribs: Attributes, synthesized: boolean): ElementRecord {
  return new PlainRecord(name, HTML_NAMESPACE, attribs, synthesized);
}
