// What the outline needs to know about an element by its name, in one look-up.

import { BLOCKS } from '../../html/display.js';
import { DROPPED } from '../support/vocabulary.js';
import { Role } from './hints.js';

export const enum Trait {
  Block = 1,
  /** What it holds is not read as the page's text. */
  WithoutText = 2,
  Control = 4,
  /** It is one block, whatever it holds. */
  Undivided = 8,
  Image = 16,
  Break = 32,
}

export interface TagFacts {
  readonly traits: number;
  readonly roles: number;
  /** Differs between the names that are listed. */
  readonly id: number;
}

const ROLES = {
  article: Role.Article,
  main: Role.Main,
  nav: Role.Nav,
  aside: Role.Aside,
  header: Role.Header,
  footer: Role.Footer,
  form: Role.Form,
  figure: Role.Figure,
  figcaption: Role.Figure | Role.Caption,
  table: Role.Table,
  'ul ol dl': Role.List,
  blockquote: Role.Quote,
  section: Role.Section,
  'button label legend': Role.Control,
  'pre code math': Role.Code,
  a: Role.Link,
  'h1 h2 h3 h4 h5 h6': Role.Heading,
  'b strong': Role.Bold,
  'i em small cite': Role.Italic,
};

/** The order of the names gives their ids, which the models were trained with. */
function listFacts(): Map<string, TagFacts> {
  const facts = new Map<string, TagFacts>();
  const add = (trait: number, names: readonly string[], role = 0): void => {
    for (const name of names) {
      const { traits = 0, roles = role, id = facts.size + 1 } = facts.get(name) ?? {};
      facts.set(name, { traits: traits | trait, roles, id });
    }
  };
  add(0, ['span']);
  for (const [names, role] of Object.entries(ROLES)) add(0, names.split(' '), role);
  add(Trait.Block, [...BLOCKS, 'td', 'th']);
  add(Trait.WithoutText, [...DROPPED, 'annotation', 'audio', 'base', 'svg', 'video']);
  add(Trait.Control, ['button', 'input', 'select', 'textarea']);
  add(Trait.Undivided, ['pre', 'math']);
  add(Trait.Image, ['img']);
  add(Trait.Break, ['br']);
  return facts;
}

const FACTS = /* @__PURE__ */ listFacts();
export const UNLISTED: TagFacts = { traits: 0, roles: 0, id: 0 };

export function factsOf(name: string): TagFacts {
  return FACTS.get(name) ?? UNLISTED;
}
