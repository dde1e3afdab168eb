import type { ElementRecord, Filter, Handler } from '../events.js';
import { BLOCKS, BOXES, namesIn } from '../html/display.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../html/namespaces.js';
import { imageIn, isPlaceholder, LONGEST_FALLBACK } from './lazy.js';
import { styleReader } from './style.js';
import { ACTIVE, CONTROLS } from './vocabulary.js';

const UNSEEN_SVG = /* @__PURE__ */ namesIn('clipPath defs desc marker mask metadata pattern script style symbol title');
const UNSEEN_MATH = /* @__PURE__ */ namesIn('annotation-xml script style');
const MAY_HIDE = /none|hidden|collapse|mso-hide/i;
const displayOf = /* @__PURE__ */ styleReader('display');
const visibilityOf = /* @__PURE__ */ styleReader('visibility');
const wordHidingOf = /* @__PURE__ */ styleReader('mso-hide');

function isHidden({ name, attribs }: ElementRecord): boolean {
  const { hidden, style } = attribs;
  // Some pages hide their whole body until a script has run.
  if (name === 'body' || name === 'html') return false;
  if (hidden !== undefined && hidden.toLowerCase() !== 'until-found') return true;
  if (name === 'dialog' && attribs.open === undefined) return true;
  // KaTeX draws each formula a second time, beside its MathML.
  if (name === 'span' && attribs.class === 'katex-html') return true;
  if (style === undefined || !MAY_HIDE.test(style)) return false;
  return (
    displayOf(style) === 'none' || /^(?:hidden|collapse)$/.test(visibilityOf(style)) || wordHidingOf(style) === 'all'
  );
}

/** `allowed` spares the controls that it names. */
export function unseenFilter(allowed: ReadonlySet<string>): Filter {
  function isUnseen({ name, namespace }: ElementRecord): boolean {
    if (namespace !== HTML_NAMESPACE) return (namespace === SVG_NAMESPACE ? UNSEEN_SVG : UNSEEN_MATH).has(name);
    return ACTIVE.has(name) || (CONTROLS.has(name) && !allowed.has(name));
  }

  return (next): Handler => {
    /** How many elements are open in the one that is being dropped, itself included. */
    let depth = 0;
    let isInHead = false;
    let isAfterPlaceholder = false;
    /** The text of a `noscript` that may hold the image which a placeholder stands for. */
    let fallback: string | null = null;
    return {
      open(element) {
        const { name, namespace, attribs } = element;
        if (depth > 0) {
          if (isInHead && depth === 1 && name === 'base') {
            next.open(element);
            next.close(element);
          }
          depth++;
        } else if (isUnseen(element) || isHidden(element)) {
          depth = 1;
          isInHead = name === 'head';
          fallback = name === 'noscript' && isAfterPlaceholder ? '' : null;
          if (namespace === HTML_NAMESPACE && (BLOCKS.has(name) || BOXES.has(name))) next.text(' ');
        } else {
          isAfterPlaceholder = name === 'img' && isPlaceholder(attribs);
          next.open(element);
        }
      },
      close(element) {
        if (depth === 0) next.close(element);
        else depth--;
        if (depth > 0 || fallback === null) return;
        const image = imageIn(fallback);
        fallback = null;
        isAfterPlaceholder = false;
        if (image === null) return;
        next.open(image);
        next.close(image);
      },
      text(data, ...location) {
        if (depth === 0) next.text(data, ...location);
        else if (fallback !== null && fallback.length < LONGEST_FALLBACK) fallback += data;
      },
      opaque: (...event) => depth === 0 && next.opaque(...event),
      comment: (...event) => depth === 0 && next.comment(...event),
      instruction: (...event) => depth === 0 && next.instruction(...event),
    };
  };
}
