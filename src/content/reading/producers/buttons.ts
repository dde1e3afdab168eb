// Most buttons are controls, and go. Some are content: words of a sentence, a question that unfolds, a picture.

import { isAllSpace } from '../../../html/characters.js';
import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { findAll, type HeldElement, hasClass, send, TreeHolder, textIn } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { CleaningStep } from '../walker.js';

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
const NEAREST = 4;
const LONGEST_GAP = 2 ** 10;

function isPicture({ name, attribs: { src = '', width, class: classes = '' } }: ElementRecord): boolean {
  if (name !== 'img') return name === 'video' || name === 'math';
  return !(Number.parseInt(width ?? '', 10) <= LARGEST_ICON || /\.svg(?:$|[?#])|\bicons?\b/i.test(`${classes} ${src}`));
}

function verdictOn(button: HeldElement, path: readonly ElementRecord[]): Verdict {
  const { attribs } = button.element;
  const nearest = path.slice(-NEAREST);
  if (findAll(button, (element) => isPicture(element) || /^h[1-6]$/.test(element.name)).length > 0)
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
export class Buttons extends TreeHolder {
  private undecided: HeldElement | null = null;
  /** The white space that has come after the undecided one. */
  private gap = '';
  private isAfterButton = false;

  constructor(
    next: Required<Handler>,
    ancestors: readonly ElementRecord[],
    private readonly keptAs: 'button' | 'span',
  ) {
    super(next, ancestors);
  }

  override isIdle(): boolean {
    return super.isIdle() && this.undecided === null && !this.isAfterButton;
  }

  protected holds({ name, namespace }: ElementRecord): boolean {
    return name === 'button' && namespace === HTML_NAMESPACE;
  }

  protected rewrite(button: HeldElement): void {
    this.beforePassing();
    const verdict = verdictOn(button, this.path);
    if (verdict === Verdict.Content) this.keep(button);
    else if (verdict === Verdict.Undecided) this.undecided = button;
    else this.drop(button);
  }

  protected override giveUp(button: HeldElement): void {
    button.element = copyOf(button.element, this.keptAs, button.element.attribs);
  }

  protected override passText(data: string, location?: Location): void {
    let text = data;
    if (this.undecided !== null) {
      text = this.gap + data;
      this.gap = '';
      if (isAllSpace(text) && text.length <= LONGEST_GAP) {
        this.gap = text;
        return;
      }
      if (isAllSpace(text.slice(0, LONGEST_GAP + 1))) this.drop(this.undecided);
      else this.keep(this.undecided);
      this.undecided = null;
    }
    if (this.isAfterButton && CLOSING_MARK.test(text)) this.isAfterButton = false;
    super.passText(text, location);
  }

  protected override beforePassing(): void {
    if (this.isAfterButton) this.next.text(' ');
    this.isAfterButton = false;
    if (this.undecided === null) return;
    this.drop(this.undecided);
    if (this.gap !== '') this.next.text(this.gap);
    this.undecided = null;
    this.gap = '';
  }

  private keep(button: HeldElement): void {
    // A span is no box, so spaces keep it apart from its neighbours.
    this.isAfterButton = this.keptAs === 'span';
    if (this.isAfterButton) this.next.text(' ');
    this.giveUp(button);
    send(button, this.next);
  }

  private drop(button: HeldElement): void {
    // A `base` counts wherever it is.
    for (const base of findAll(button, ({ name }) => name === 'base' || name === 'template')) send(base, this.next);
    this.next.text(' ');
  }
}

export const BUTTONS: CleaningStep<{ readonly dropped: ReadonlySet<string> }> = {
  sign: { elements: ['button'] },
  create: (next, { dropped }, ancestors) => (dropped.has('button') ? new Buttons(next, ancestors, 'span') : next),
};
