// A configuration as sets. The standard refuses one that says a thing twice or contradicts itself.

import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import type { SanitizerConfig, SanitizerName } from './config.js';
import { defaultConfig } from './defaults.js';
import { isDataAttribute, keyOf } from './names.js';

type Keys = ReadonlySet<string>;

/** A list that was left out is null. */
interface Lists {
  readonly kept: Keys | null;
  readonly removed: Keys | null;
}

const ROOTS: Keys = new Set([
  keyOf('html', HTML_NAMESPACE),
  keyOf('svg', SVG_NAMESPACE),
  keyOf('math', MATHML_NAMESPACE),
]);

function refuse(field: string, problem: string): never {
  throw new TypeError(`Option "sanitizer.${field}" ${problem}`);
}

function keyFor(item: SanitizerName, usual: string | null): string {
  if (typeof item === 'string') return keyOf(item, usual);
  return keyOf(item.name, item.namespace === undefined ? usual : item.namespace);
}

function keysOf(field: string, items: readonly SanitizerName[] | undefined, usual: string | null = null): Keys | null {
  if (items === undefined) return null;
  const keys = new Set<string>();
  for (const item of items) {
    const key = keyFor(item, usual);
    if (keys.has(key)) refuse(field, `names ${JSON.stringify(key)} twice`);
    keys.add(key);
  }
  return keys;
}

function refuseAny(field: string, keys: Keys | null, isWrong: (key: string) => unknown, reason: string): void {
  for (const key of keys ?? []) if (isWrong(key)) refuse(field, `names ${JSON.stringify(key)}, which ${reason}`);
}

function refuseShared(field: string, keys: Keys | null, otherField: string, others: Keys | null): void {
  refuseAny(field, keys, (key) => others?.has(key), `is also in "sanitizer.${otherField}"`);
}

function eitherList(
  [keptField, kept]: [string, readonly SanitizerName[] | undefined],
  [removedField, removed]: [string, readonly SanitizerName[] | undefined],
  usual: string | null = null,
): Lists {
  if (kept !== undefined && removed !== undefined) refuse(keptField, `cannot go with "sanitizer.${removedField}"`);
  return { kept: keysOf(keptField, kept, usual), removed: keysOf(removedField, removed, usual) };
}

function targets(items: SanitizerConfig['processingInstructions']): string[] | undefined {
  return items?.map((item) => (typeof item === 'string' ? item : item.target));
}

/** What a configuration keeps, before script is taken out. Elements and attributes are asked for by key. */
export class SanitizerPolicy {
  readonly keepsComments: boolean;
  readonly #keepsData: boolean;
  readonly #elements: Lists;
  readonly #unwrapped: Keys | null;
  readonly #attributes: Lists;
  readonly #instructions: Lists;
  readonly #ownAttributes = new Map<string, Lists>();

  constructor(config: SanitizerConfig) {
    this.keepsComments = config.comments ?? false;
    this.#keepsData = config.dataAttributes ?? false;
    this.#elements = eitherList(
      ['elements', config.elements],
      ['removeElements', config.removeElements],
      HTML_NAMESPACE,
    );
    this.#attributes = eitherList(['attributes', config.attributes], ['removeAttributes', config.removeAttributes]);
    this.#instructions = eitherList(
      ['processingInstructions', targets(config.processingInstructions)],
      ['removeProcessingInstructions', targets(config.removeProcessingInstructions)],
    );

    const field = 'replaceWithChildrenElements';
    this.#unwrapped = keysOf(field, config[field], HTML_NAMESPACE);
    refuseAny(field, this.#unwrapped, (key) => ROOTS.has(key), 'cannot be replaced with its children');
    refuseShared(field, this.#unwrapped, 'elements', this.#elements.kept);
    refuseShared(field, this.#unwrapped, 'removeElements', this.#elements.removed);

    if (config.dataAttributes !== undefined && config.attributes === undefined) {
      refuse('dataAttributes', 'needs "sanitizer.attributes"');
    }
    this.#refuseData('attributes', this.#attributes.kept);
    for (const [index, item] of config.elements?.entries() ?? []) {
      if (typeof item === 'string') continue;
      const own = this.#ownLists(`elements[${index}]`, item.attributes, item.removeAttributes);
      this.#ownAttributes.set(keyFor(item, HTML_NAMESPACE), own);
    }
  }

  unwraps(element: string): boolean {
    return this.#unwrapped?.has(element) ?? false;
  }

  keepsElement(element: string): boolean {
    return this.#elements.kept?.has(element) ?? !this.#elements.removed?.has(element);
  }

  /** Whether an element that is not kept is only missing from a list, and is not named for removal. */
  get listsElements(): boolean {
    return this.#elements.kept !== null;
  }

  keepsAttribute(element: string, attribute: string): boolean {
    const own = this.#ownAttributes.get(element);
    const { kept, removed } = this.#attributes;
    if (own?.removed?.has(attribute)) return false;
    if (kept === null) return own?.kept?.has(attribute) ?? !removed?.has(attribute);
    return kept.has(attribute) || own?.kept?.has(attribute) || (this.#keepsData && isDataAttribute(attribute));
  }

  keepsInstruction(target: string): boolean {
    const { kept, removed } = this.#instructions;
    return kept?.has(target) ?? (removed !== null && !removed.has(target));
  }

  #ownLists(path: string, kept?: readonly SanitizerName[], removed?: readonly SanitizerName[]): Lists {
    const keptField = `${path}.attributes`;
    const removedField = `${path}.removeAttributes`;
    const shared = this.#attributes;
    if (shared.kept === null) {
      const own = eitherList([keptField, kept], [removedField, removed]);
      refuseShared(keptField, own.kept, 'removeAttributes', shared.removed);
      refuseShared(removedField, own.removed, 'removeAttributes', shared.removed);
      return own;
    }
    const own = { kept: keysOf(keptField, kept), removed: keysOf(removedField, removed) };
    refuseShared(keptField, own.kept, 'attributes', shared.kept);
    refuseAny(removedField, own.removed, (key) => !shared.kept?.has(key), 'is not in "sanitizer.attributes"');
    this.#refuseData(keptField, own.kept);
    return own;
  }

  #refuseData(field: string, keys: Keys | null): void {
    if (this.#keepsData) refuseAny(field, keys, isDataAttribute, '"sanitizer.dataAttributes" keeps already');
  }
}

let defaultPolicy: SanitizerPolicy | undefined;

export function policyOf(config: SanitizerConfig | 'default'): SanitizerPolicy {
  if (config !== 'default') return new SanitizerPolicy(config);
  defaultPolicy ??= new SanitizerPolicy(defaultConfig());
  return defaultPolicy;
}
