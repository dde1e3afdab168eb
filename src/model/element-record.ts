import type { Attributes } from '../html/attributes.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord } from './events.js';
import { type PlainConstructor, plainConstructor } from './young-objects.js';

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

/** Gives records one shape. Those of a recorded page all outlive a collection, so they must not come from a literal. */
export const PlainRecord: PlainConstructor<typeof initRecord> = /* @__PURE__ */ plainConstructor(initRecord);

export function htmlRecord(name: string, attribs: Attributes, synthesized: boolean): ElementRecord {
  return new PlainRecord(name, HTML_NAMESPACE, attribs, synthesized);
}
