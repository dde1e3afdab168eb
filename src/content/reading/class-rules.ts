// Word, Excel and others put a paste's formatting in a style sheet of its own, in rules for one class each. This copies
// what later steps read into each element's `style`. A script or a linked sheet shows that the input is a page.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { splitDeclarations, styleReader } from '../../html/style.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { MOST_CLASSES, MOST_HELD } from '../support/limits.js';
import { copyOf } from '../support/vocabulary.js';

const SIMPLE_SELECTOR = /^(?:[a-z][a-z\d]*)?\.[\w-]+$|^@list l\d+:level\d$/i;
const READ_ALWAYS = /^(?:font-(?:weight|style)|text-decoration(?:-line)?|list-style-type)$/;
const READ_FROM_OFFICE =
  /^(?:font(?:-family)?|margin(?:-left|-right)?|text-indent|mso-(?:list|style-name|level-number-format))$/;
const listOf = /* @__PURE__ */ styleReader('mso-list');

interface Declaration {
  readonly value: string;
  /** The higher one wins. */
  readonly rank: number;
}

/** The rules at the top level of a sheet. Those in `@media` and the like do not always hold. */
function* rulesIn(sheet: string): Generator<[selectors: string, declarations: string]> {
  const css = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->/g, ' ');
  let depth = 0;
  let start = 0;
  let body = 0;
  for (const { 0: mark, index } of css.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) body = index;
    if (mark === '}' && depth > 0 && --depth === 0) yield [css.slice(start, body), css.slice(body + 1, index)];
    if (depth === 0) start = index + 1;
  }
}

function declarationsIn(body: string, isOffice: boolean): Map<string, string> {
  const declarations = new Map<string, string>();
  if (body.includes('{')) return declarations;
  for (const declaration of splitDeclarations(body)) {
    const colon = declaration.indexOf(':');
    if (colon < 0 || declaration.length > 200) continue;
    const property = declaration.slice(0, colon).trim().toLowerCase();
    const value = declaration
      .slice(colon + 1)
      .replace(/!.*/s, '')
      .trim();
    const isRead =
      property === 'vertical-align'
        ? /^su(?:per|b)$/.test(value)
        : READ_ALWAYS.test(property) || (isOffice && READ_FROM_OFFICE.test(property));
    if (isRead) declarations.set(property, value);
  }
  return declarations;
}

export class ClassRules extends ForwardingHandler {
  readonly #rules = new Map<string, Map<string, Declaration>>();
  /** Sheets are read when a class first needs them, which on most pages is never. */
  #unread = '';
  #room = MOST_HELD;
  #isInSheet = false;
  #ruleCount = 0;
  #hasApplied = false;

  /** A page's sheets depend on others that are not here. */
  #isPage = false;

  /** `onPage` is called once the input has shown itself to be a page, whose events go on unchanged. */
  constructor(
    next: Required<Handler>,
    private readonly onPage?: () => void,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    this.next.open(this.#isPage ? element : this.#styled(element));
  }

  override close(element: ElementRecord): void {
    this.#isInSheet = false;
    this.next.close(element);
  }

  override text(data: string, location?: Location): void {
    if (this.#isInSheet) {
      const kept = data.slice(0, this.#room);
      this.#unread += kept;
      this.#room -= kept.length;
    }
    this.next.text(data, location);
  }

  #styled(element: ElementRecord): ElementRecord {
    const { name, attribs } = element;
    if (name === 'script' || (name === 'link' && /stylesheet/i.test(attribs.rel ?? '')))
      this.#isPage = !this.#hasApplied;
    if (this.#isPage) this.onPage?.();
    this.#isInSheet = name === 'style' && /^(?:all|screen|)$/i.test(attribs.media ?? '');
    if (
      this.#isInSheet ||
      this.#room === MOST_HELD ||
      (attribs.class === undefined && !attribs.style?.includes('mso-list'))
    )
      return element;
    if (this.#unread !== '') this.#read();
    const style = this.#rules.size === 0 ? '' : this.#styleFor(element);
    if (style === '') return element;
    this.#hasApplied = true;
    return copyOf(element, name, { ...attribs, style: style + (attribs.style ?? '') });
  }

  #read(): void {
    // Apple's apps write such sheets too, with a class `p1`.
    const isOffice = /mso-(?:style|list|level|number-format)|\bp\.p1 \{margin: /.test(this.#unread);
    for (const [selectors, body] of rulesIn(this.#unread)) {
      const declarations = declarationsIn(body, isOffice);
      this.#ruleCount++;
      for (const written of declarations.size === 0 ? [] : selectors.split(',')) {
        const selector = written.trim();
        if (!SIMPLE_SELECTOR.test(selector)) continue;
        const rule = this.#rules.get(selector) ?? new Map<string, Declaration>();
        const rank = this.#ruleCount + (selector.startsWith('.') ? 0 : MOST_HELD);
        for (const [property, value] of declarations) rule.set(property, { value, rank });
        this.#rules.set(selector, rule);
      }
    }
    this.#unread = '';
  }

  #styleFor({ name, attribs }: ElementRecord): string {
    const winners = new Map<string, Declaration>();
    const apply = (selector: string): void => {
      for (const [property, declaration] of this.#rules.get(selector) ?? [])
        if (declaration.rank > (winners.get(property)?.rank ?? 0)) winners.set(property, declaration);
    };
    for (const className of attribs.class?.split(/\s+/, MOST_CLASSES) ?? []) {
      apply(`.${className}`);
      apply(`${name}.${className}`);
    }
    const [list, level] = (listOf(attribs.style) || (winners.get('mso-list')?.value ?? '')).split(/\s+/, 2);
    if (level !== undefined) apply(`@list ${list}:${level}`);
    let style = '';
    for (const [property, { value }] of winners) style += `${property}:${value};`;
    return style;
  }
}
