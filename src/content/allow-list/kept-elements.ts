import type { Attributes } from '../../html/attributes.js';
import { MATHML_NAMESPACE } from '../../html/namespaces.js';
import { styleReader } from '../../html/style.js';
import type { ElementRecord } from '../../model/events.js';
import { isPixel, withLazyAddresses } from '../support/lazy-images.js';
import {
  ANONYMOUS_BLOCK,
  copyOf,
  htmlElement,
  KEPT,
  KEPT_MATH,
  MATH_ATTRIBUTES,
  SRCSET_ATTRIBUTES,
  URL_ATTRIBUTES,
} from '../support/vocabulary.js';
import { type ElementRule, Handling } from './element-rules.js';
import { type Level, Within } from './level.js';
import type { LinkTargets } from './link-targets.js';
import { prefixed } from './link-targets.js';
import type { CleanPolicy } from './policy.js';
import type { AddressResolver } from './urls.js';

export const PLAIN_ANONYMOUS_BLOCK = /* @__PURE__ */ htmlElement(ANONYMOUS_BLOCK);
const CODE_LANGUAGE = /(?:^|\s)(language-[\w+#.-]{1,40})(?:\s|$)/;
const ANY_CODE_LANGUAGE = /(?:^|\s)(language-\S{1,40})(?:\s|$)/;
const alignmentOf = /* @__PURE__ */ styleReader('text-align');
const DEEPEST_MATH = 100;

function isCell(name: string | undefined): boolean {
  return name === 'th' || name === 'td';
}

/** Makes the copy of an element that the output may have, from listed names and checked values. Null means none. */
export class KeptElements {
  /** `onText` gets what stands in for an element that cannot be kept. */
  constructor(
    private readonly policy: CleanPolicy,
    private readonly addresses: AddressResolver,
    private readonly targets: LinkTargets | null,
    private readonly onText: (text: string) => void,
  ) {}

  math(element: ElementRecord, level: Level): ElementRecord | null {
    const { name, namespace, attribs } = element;
    const { within, mathDepth } = level;
    const fits = within === Within.Math ? mathDepth < DEEPEST_MATH : within === Within.Flow && name === 'math';
    return fits && namespace === MATHML_NAMESPACE && KEPT_MATH.has(name)
      ? this.copy(element, name, attribs, MATH_ATTRIBUTES)
      : null;
  }

  html(
    element: ElementRecord,
    { name, attributes, isBlock, handling }: ElementRule,
    isLayout: boolean,
    level: Level,
  ): ElementRecord | null {
    const { within } = level;
    if (handling === Handling.Base) this.addresses.takeBase(element.attribs);
    if (handling === Handling.Source) return this.source(element, level);
    if (within === Within.Math || within >= Within.Player) return null;
    if (attributes === null || (isLayout && handling === Handling.TablePart))
      return isBlock || handling === Handling.TablePart ? PLAIN_ANONYMOUS_BLOCK : null;
    if ((handling === Handling.Image || handling === Handling.Picture) && !this.policy.images) return null;
    const isMedia = handling === Handling.Image || handling === Handling.Player;
    const loaded = isMedia ? withLazyAddresses(element.attribs) : element.attribs;
    const kept = this.copy(element, name, loaded, attributes);
    if (this.policy.isForMarkdown && isCell(name === 'p' ? level.kept?.name : name))
      kept.attribs.align = alignmentOf(loaded.style) || (loaded.align ?? '');
    // Without its script, a player needs the browser's own controls.
    if (handling === Handling.Player) kept.attribs.controls = '';
    if (handling === Handling.Link && kept.attribs.href === undefined && kept.attribs.id === undefined) return null;
    return handling === Handling.Image ? this.image(kept, loaded, level) : kept;
  }

  /** An image without an address that may be kept leaves its description. */
  private image(kept: ElementRecord, loaded: Attributes, level: Level): ElementRecord | null {
    if (isPixel(loaded)) return null;
    if (kept.attribs.src !== undefined || kept.attribs.srcset !== undefined || level.hasSource) return kept;
    if (loaded.alt) this.onText(` ${loaded.alt}`);
    return null;
  }

  private source(element: ElementRecord, level: Level): ElementRecord | null {
    const isTrack = element.name === 'track';
    if (level.within !== Within.Player && (isTrack || level.within !== Within.Picture)) return null;
    const kept = this.copy(
      element,
      element.name,
      withLazyAddresses(element.attribs),
      KEPT.get(element.name) as ReadonlySet<string>,
    );
    if ((level.within === Within.Picture ? kept.attribs.srcset : kept.attribs.src) === undefined) return null;
    level.hasSource ||= !isTrack;
    return level.hasSource ? kept : null;
  }

  copy(element: ElementRecord, name: string, written: Attributes, allowed: ReadonlySet<string>): ElementRecord {
    const attribs: Attributes = {};
    for (const key in written) {
      const typed = written[key] as string;
      if ((key === 'class' || !allowed.has(key)) && !this.policy.allowsAttribute?.(name, key)) {
        const language =
          key === 'class' &&
          (name === 'code' || name === 'pre') &&
          (this.policy.isForMarkdown ? ANY_CODE_LANGUAGE : CODE_LANGUAGE).exec(typed);
        if (language) attribs.class = language[1] as string;
        continue;
      }
      const value = this.checked(typed, element, key);
      if (value !== null && key === 'href') attribs.href = value;
      else if (value !== null) attribs[key] = value;
    }
    return copyOf(element, name, attribs);
  }

  checked(value: string, element: ElementRecord, key: string): string | null {
    if (key === 'href' && !this.policy.anchors) return this.addresses.one(value, element, key);
    if (key === 'dir' || (key === 'poster' && !this.policy.images) || (key === 'title' && value === '')) return null;
    if (key === 'style' && this.policy.styles !== null) return null;
    const place = key === 'href' ? this.addresses.placeInPage(value) : null;
    if (place !== null)
      return place === '' || (place === 'top' && !this.targets?.hasTop) ? `#${place}` : `#${prefixed(place)}`;
    if (URL_ATTRIBUTES.has(key)) return this.addresses.one(value, element, key);
    if (SRCSET_ATTRIBUTES.has(key)) return this.addresses.several(value, element, key);
    // A carriage return would not survive being parsed again.
    return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
  }
}
