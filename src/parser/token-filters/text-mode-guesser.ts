import type { Attributes } from '../../html/attributes.js';
import { namespaceIn } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { TagName } from '../../html/tags.js';
import { Is, NO_SLOT } from '../../html/tags.js';
import { TextMode, textModeOf } from '../../html/text-mode.js';
import type { Settings } from '../../model/settings.js';
import { closesItself } from '../../model/settings.js';

/** Each end tag searches the open elements, so their number is bounded. */
const DEEPEST = 256;

interface Open {
  readonly name: string;
  readonly namespace: string;
  readonly attribs: Attributes;
}

/** Steers a tokenizer where no balancer can. Of the tree it knows only whether a tag stands in SVG or MathML. */
export class TextModeGuesser {
  /** The open elements, from the outermost foreign one in. */
  readonly #open: Open[] = [];
  readonly #settings: Settings;

  /** `innermost` is the element that the first tag stands in. */
  constructor(settings: Settings, innermost?: Open) {
    this.#settings = settings;
    if (innermost !== undefined && innermost.namespace !== HTML_NAMESPACE) this.#open.push(innermost);
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const open = this.#open;
    const settings = this.#settings;
    const { name } = tag;
    if (settings.xml) return TextMode.Markup;
    const namespace = namespaceIn(open.at(-1), name, attribs);
    if (namespace !== HTML_NAMESPACE) {
      if (!selfClosing && open.length < DEEPEST) open.push({ name, namespace, attribs });
      return TextMode.Markup;
    }
    while (this.isInForeign && namespaceIn(open.at(-1), 'a', attribs) !== HTML_NAMESPACE) open.pop();
    const userRow = settings.elements?.get(name);
    const row = userRow?.standard === null ? userRow.tag : tag;
    if (row.flags & Is.Void || (selfClosing && closesItself(settings, name))) return TextMode.Markup;
    if (open.length > 0 && open.length < DEEPEST) open.push({ name, namespace, attribs });
    return textModeOf(row, settings.scripting);
  }

  endTag({ name, slot }: TagName): void {
    const index = this.#open.findLastIndex((element) => element.name === name);
    if (index >= 0) this.#open.length = index;
    // It may end an HTML element around them all.
    else if (slot !== NO_SLOT && this.isInForeign) this.#open.length = 0;
  }

  get isInForeign(): boolean {
    return (this.#open.at(-1)?.namespace ?? HTML_NAMESPACE) !== HTML_NAMESPACE;
  }
}
