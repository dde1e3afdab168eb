import { isRecord } from '../../../model/options/validators.js';
import { MOST_CANDIDATES, MOST_HELD } from '../../support/limits.js';

export type Thing = Readonly<Record<string, unknown>>;

/** The properties that lead to what the page itself is about. Others lead to comments, reviews and other pages. */
const OWN_PARTS = ['@graph', 'mainEntity'];
/** A type may be written out in full. */
const VOCABULARY = /^(?:https?:\/\/schema\.org\/|schema:)/;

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

const urlOf = (thing: Thing): unknown => thing.contentUrl ?? thing.url;

/** The things that a page's JSON-LD describes. */
export class LinkedData {
  readonly things: Thing[] = [];
  readonly #byId = new Map<unknown, Thing>();

  add(json: string): void {
    if (json.length > MOST_HELD) return;
    const values = [parse(json) ?? parse(mended(json))];
    for (const value of values) {
      if (Array.isArray(value)) for (const item of value) values.push(item);
      else if (isRecord(value)) {
        this.things.push(value);
        if (value['@id'] !== undefined && (nameOf(value) ?? urlOf(value))) this.#byId.set(value['@id'], value);
        for (const key of OWN_PARTS) if (value[key] !== undefined) values.push(value[key]);
      }
    }
  }

  ofType(pattern: RegExp): Thing[] {
    return this.things.filter((thing) =>
      [thing['@type']].flat().some((type) => typeof type === 'string' && pattern.test(type.replace(VOCABULARY, ''))),
    );
  }

  /** The first names or URLs in a value that is one, a thing, a reference to a thing, or a list of those. */
  textsIn(value: unknown, property: 'name' | 'url'): string[] {
    const read = property === 'name' ? nameOf : urlOf;
    const first = (list: unknown): unknown[] => (Array.isArray(list) ? list.slice(0, MOST_CANDIDATES) : [list]);
    const texts = first(value).flatMap((item) => {
      const known = this.#byId.get(isRecord(item) ? item['@id'] : item);
      const text = isRecord(item) ? (read(item) ?? (known && read(known))) : ((known && read(known)) ?? item);
      return first(text)
        .map(plainValue)
        .filter((part) => typeof part === 'string');
    });
    return texts.slice(0, MOST_CANDIDATES);
  }
}
