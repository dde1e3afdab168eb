import { type Attributes, addAttribute, attributeNames, copyAttributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { tagSpelling } from '../../model/spelling.js';
import { editedTag, madeAttribute, type TagRules, typedTag } from '../../output/markup/edited-tag.js';
import type { Codec } from './codecs.js';
import { Edit, ElementEnd } from './edit.js';
import type { StartStep } from './steps.js';

/** Values are as written, so a reference in one stays a reference. */
const RULES: TagRules = {
  keyOf: asciiLowerCase,
  escapeValue: (value) => (value.includes('"') ? value.replaceAll('"', '&quot;') : value),
  parted: (markup) => markup,
};

/** What handlers have asked for at an element's start. */
export class ElementStart extends Edit {
  readonly end: ElementEnd;
  attribs: Attributes;
  /** The markup of the new attributes, or null if others have changed too. */
  #added: string | null = '';

  constructor(
    readonly step: StartStep,
    readonly codec: Codec,
  ) {
    super();
    this.attribs = step.attribs;
    this.end = new ElementEnd(step.name);
  }

  /** Null removes the attribute. */
  setAttribute(key: string, value: string | null): void {
    const isNew = !Object.hasOwn(this.attribs, key);
    if (isNew && value === null) return;
    // The balancer and the selectors still need the attributes as they were.
    if (this.attribs === this.step.attribs) this.attribs = copyAttributes(this.attribs);
    if (value === null) delete this.attribs[key];
    else if (isNew) addAttribute(this.attribs, key, value);
    else this.attribs[key] = value;
    this.#added = isNew && this.#added !== null ? `${this.#added} ${key}="${RULES.escapeValue(value ?? '')}"` : null;
  }

  dropContent(): void {
    if (!this.step.canHaveContent) return;
    this.after = this.end.before = null;
    this.end.dropsContent = true;
  }

  /** The start tag, with all that has not changed as it was typed. */
  get markup(): string {
    const { markup, name, attribs: written, selfClosing } = this.step;
    const { attribs, value } = this;
    if (value === null && this.#added === '') return markup;
    if (value === null && this.#added !== null && markup.endsWith('">')) return `${markup.slice(0, -1)}${this.#added}>`;
    const newName = value === null ? name : this.codec.encode(value);
    const typed = typedTag(tagSpelling(markup, name, null, null));
    if (typed === undefined) {
      const made = attributeNames(attribs).map((key) => madeAttribute(key, attribs[key] as string, undefined, RULES));
      return `<${newName}${made.join('')}${selfClosing ? '/' : ''}>`;
    }
    const attributes = typed.attributes.map((attribute) => {
      const key = asciiLowerCase(attribute.typedName).replaceAll('\0', '\uFFFD');
      return { ...attribute, key, value: written[key] };
    });
    const typedName = value === null ? typed.typedName : newName;
    return `<${editedTag({ ...typed, typedName, attributes }, name, attribs, RULES)}`;
  }
}
