// Most buttons are controls, and go. Some are content: words of a sentence, a question that unfolds, an image.

import { isAllSpace } from '../../../html/characters.js';
import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import type { ElementRecord } from '../../../model/events.js';
import { hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, textIn } from '../../support/held-tree.js';
import { LONGEST_GAP, NEAREST } from '../../support/limits.js';
import { copyOf } from '../../support/vocabulary.js';
import type { Ancestors, SubtreeRule } from '../rule.js';

const enum Verdict {
  Control,
  Content,
  /** It is content if its sentence goes on after it. */
  Undecided,
}

const COMMAND =
  /^(?:copy(?: .*)?|copied!?|close|dismiss|edit|share|search|(?:main |open |close )?menu|toggle .*|(?:show|read|see|view|load) (?:more|less)|more)$/i;
const COMMAND_CLASS = /copy(?!right)|clipboard|close|dismiss|hamburger|(?:nav|navbar|menu)[-_]*toggle/i;
const TEXT_PARENT = /^(?:h[1-6]|dt|summary|th|caption|figcaption|legend|p)$/;
const WRAPPER = /^(?:span|b|strong|i|em|a|sup|small|font)$/;
const CLOSING_MARK = /^[.,;:!?)\]’”。、，]/;
const LARGEST_ICON = 48;

function isImage({ name, synthesized, attribs: { src = '', width, class: classes = '' } }: ElementRecord): boolean {
  if (name !== 'img') return name === 'video' || name === 'math';
  // It stands for AMP's, which in a button is an icon or an avatar.
  if (synthesized) return false;
  return !(Number.parseInt(width ?? '', 10) <= LARGEST_ICON || /\.svg(?:$|[?#])|\bicons?\b/i.test(`${classes} ${src}`));
}

function verdictOn(button: HeldElement, ancestors: Ancestors): Verdict {
  const { attribs } = button.element;
  const nearest = ancestors.slice(-NEAREST);
  if (findAll(button, (element) => isImage(element) || /^h[1-6]$/.test(element.name)).length > 0)
    return Verdict.Content;
  const text = textIn(button).trim();
  if (!/[\p{L}\p{N}]/u.test(text) || COMMAND.test(text)) return Verdict.Control;
  if (/[?？؟]/.test(text)) return Verdict.Content;
  if (/^(?:submit|reset)$/i.test(attribs.type ?? '') || hasClass(button.element, COMMAND_CLASS)) return Verdict.Control;
  const opensMenu = (attribs['aria-haspopup'] ?? 'false') !== 'false';
  if (attribs['aria-expanded'] !== undefined && !opensMenu) return Verdict.Content;
  if (attribs.role === 'tab' || hasClass(button.element, /accordion|collapsible|faq/i)) return Verdict.Content;
  if (nearest.some(({ name }) => /^h[1-6]$/.test(name))) return Verdict.Content;
  if (nearest.some(({ name }) => name === 'form' || name === 'pre')) return Verdict.Control;
  const parent = nearest.reverse().find(({ name }) => !WRAPPER.test(name));
  return TEXT_PARENT.test(parent?.name ?? '') ? Verdict.Content : Verdict.Undecided;
}

/** Drops the buttons that are controls, and passes on the others under the name `keptAs`. */
export function buttonsKeptAs(keptAs: 'button' | 'span'): SubtreeRule {
  const gapIn = (siblings: readonly HeldNode[]): string => siblings.map(textIn).join('');
  return {
    producer: 'buttons',
    trigger: { elements: ['button'], matches: ({ namespace }) => namespace === HTML_NAMESPACE },
    isOutermostOnly: true,
    takesSibling: (next, _button, siblings) =>
      typeof next === 'string' && isAllSpace(next) && gapIn(siblings).length + next.length <= LONGEST_GAP,
    subtree(button, ancestors, siblings, nextText) {
      const verdict = verdictOn(button, ancestors);
      const following = (gapIn(siblings) + nextText).slice(0, LONGEST_GAP + 1);
      if (verdict === Verdict.Control || (verdict === Verdict.Undecided && isAllSpace(following))) {
        // A `base` counts wherever it is.
        return [...findAll(button, ({ name }) => name === 'base' || name === 'template'), ' ', ...siblings];
      }
      if (keptAs === 'button') return [button, ...siblings];
      // A span is no box, so spaces keep it apart from its neighbours.
      const span = { ...button, element: copyOf(button.element, keptAs, button.element.attribs) };
      return [' ', span, ...(CLOSING_MARK.test(following) ? [] : [' ']), ...siblings];
    },
    whenTooLarge(node) {
      if (node.element.name === 'button') node.element = copyOf(node.element, keptAs, node.element.attribs);
    },
  };
}

export const BUTTONS = /* @__PURE__ */ buttonsKeptAs('span');
