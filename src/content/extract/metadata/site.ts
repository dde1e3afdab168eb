import { lettersOf } from '../headline.js';
import type { Declarations } from './declarations.js';
import type { Thing } from './json-ld.js';
import { firstOf, tidied } from './values.js';

const HOST_NAME = /^[\w-]+(?:\.[a-zA-Z]{2,})+$/;
/** A shorter name is within many others by chance. */
const SHORTEST_PART = 4;

/** The site that a page is on, whose name gets into titles and stands in for authors. */
export class Site {
  /** Empty if the page does not declare it. */
  readonly name: string;
  /** The letters of its names, its publisher's and its host's. */
  readonly #spellings: string[];

  constructor(declarations: Declarations, things: readonly Thing[], baseUrl: string | undefined) {
    const { linkedData } = declarations;
    const names = [
      ...declarations.all('og:site_name').slice(0, 1),
      ...linkedData.textsIn(linkedData.ofType(/WebSite$/)[0], 'name'),
      ...linkedData.textsIn(things.find((thing) => thing.publisher)?.publisher, 'name'),
      ...declarations.all('application-name').slice(0, 1),
    ].map(tidied);
    this.name = firstOf(names, (name) => (/^https?:\/\//.test(name) ? null : name)) ?? '';
    const address = declarations.all('link:canonical og:url').find((url) => url.startsWith('http')) ?? baseUrl ?? '';
    const host = URL.canParse(address) ? new URL(address).hostname.replace(/^www\./, '') : '';
    this.#spellings = [...names, host, host.replace(/(?:\.com?|\.org)?\.\w+$/, '')].map(lettersOf).filter(Boolean);
  }

  isCalled(text: string): boolean {
    return HOST_NAME.test(text) || this.#spellings.includes(lettersOf(text));
  }

  /** Whether the text is a longer or shorter form of the name. */
  resembles(text: string): boolean {
    const letters = lettersOf(text);
    const holds = (whole: string, part: string): boolean => part.length >= SHORTEST_PART && whole.includes(part);
    return this.isCalled(text) || this.#spellings.some((name) => holds(name, letters) || holds(letters, name));
  }
}
