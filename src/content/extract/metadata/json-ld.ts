import { isRecord } from '../../../model/options/validators.js';
import { MOST_CANDIDATES, MOST_HELD } from '../../support/limits.js';

export type Thing = Readonly<Record<string, unknown>>;

/** The properties that lead to what the page itself is about. Others lead to comments, reviews and other pages. */
const OWN_PARTS = ['@graph', 'mainEntity'];

/** Pages wrap their JSON in comments, break lines inside its strings, and leave commas and semicolons at the end. */
function mended(json: string): string {
  const start = json.search(/\{|\[\s*\{/);
  const end = json.lastIndexOf('}') + 1;
  const body = json
    .slice(start, end)
    .replace(/\s+/g, ' ')
    .replace(/, ?(?=[}\]])/g, '');
  return json[start] === '[' ? `${body}]` : body;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** A value may be wrapped, to give its language. */
export function plainValue(value: unknown): unknown {
  return isRecord(value) ? value['@value'] : value;
}

function nameOf(thing: Thing): unknown {
  const parts = [thing.givenName, thing.familyName].filter((part) => typeof part === 'string');
  return thing.name ?? (parts.length > 0 ? parts.join(' ') : undefined);
}

/** The things that a page's JSON-LD describes. */
export class LinkedData {
  readonly things: Thing[] = [];
  readonly #namesById = new Map<unknown, unknown>();

  add(json: string): void {
    if (json.length > MOST_HELD) return;
    const values = [parse(json) ?? parse(mended(json))];
    for (const value of values) {
      if (Array.isArray(value)) for (const item of value) values.push(item);
      else if (isRecord(value)) {
        this.things.push(value);
        const name = value['@id'] === undefined ? undefined : nameOf(value);
        if (name !== undefined) this.#namesById.set(value['@id'], name);
        for (const key of OWN_PARTS) if (value[key] !== undefined) values.push(value[key]);
      }
    }
  }

  ofType(pattern: RegExp): Thing[] {
    return this.things.filter((thing) =>
      [thing['@type']].flat().some((type) => typeof type === 'string' && pattern.test(type)),
    );
  }

  /** The first names in a value that is a name, a thing, a reference to one, or a list of those. */
  namesIn(value: unknown): string[] {
    const first = (list: unknown): unknown[] => (Array.isArray(list) ? list.slice(0, MOST_CANDIDATES) : [list]);
    const names = first(value).flatMap((item) => {
      const name = isRecord(item)
        ? (nameOf(item) ?? this.#namesById.get(item['@id']))
        : (this.#namesById.get(item) ?? item);
      return first(name)
        .map(plainValue)
        .filter((part) => typeof part === 'string');
    });
    return names.slice(0, MOST_CANDIDATES);
  }
}
