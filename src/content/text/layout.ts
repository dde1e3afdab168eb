// What an element does to the text around it and in it.

import type { Attributes } from '../../html/attributes.js';
import { BLOCKS, BOXES } from '../../html/display.js';
import { Hiding, hidingOf, partsWords } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import { isKatexDrawing } from '../reading/producers/katex.js';
import { hidingIn, type UnseenOptions } from '../reading/unseen.js';
import { layoutOf, StyledLayout } from '../support/styled-layout.js';

export const enum Role {
  /** It takes no room, or is inside an element whose content is not shown. */
  Unseen,
  Inline,
  Box,
  Block,
  Break,
  Row,
  Cell,
}

interface Rendering {
  readonly role: Role;
  readonly showsContent: boolean;
  readonly hiding: number;
  /** The flags of `StyledLayout`. */
  readonly layout: number;
}

const UNSEEN: Rendering = { role: Role.Unseen, showsContent: false, hiding: Hiding.Gone, layout: 0 };
/** Unlike the cleaner, the text has the labels of controls, and the room of what is invisible. */
const BY_NAME: UnseenOptions = {
  dropped: /* @__PURE__ */ namesIn('datalist head noembed noframes rp script style template title'),
  keepHidden: true,
};
const FOREIGN_BOXES = /* @__PURE__ */ namesIn('foreignObject mtd svg text');
/** Their content is for browsers that cannot show the element itself. */
const WITH_FALLBACK = /* @__PURE__ */ namesIn('audio canvas iframe meter progress video');
/** Where these stand in a line, a style sheet nearly always spaces them. */
const SPACED_BLOCKS = /* @__PURE__ */ namesIn('dd dir dt fieldset hr legend li menu ol optgroup option table ul');
const PREFORMATTED = /* @__PURE__ */ namesIn('listing plaintext pre textarea xmp');

function foreignRoleOf(name: string, { display }: Attributes): Role {
  if (name === 'annotation' || name === 'mphantom') return Role.Unseen;
  if (name === 'math' && display === 'block') return Role.Block;
  return FOREIGN_BOXES.has(name) ? Role.Box : Role.Inline;
}

function roleOf(name: string, attribs: Attributes, layout: number, parent: number): Role {
  if (isKatexDrawing({ name, attribs }) || (name === 'input' && attribs.type?.toLowerCase() === 'hidden'))
    return Role.Unseen;
  if (name === 'br') return Role.Break;
  if (name === 'tr') return Role.Row;
  if (name === 'td' || name === 'th') return Role.Cell;
  if (BLOCKS.has(name)) {
    if (!(layout & StyledLayout.InLine) || /^t(?:head|body|foot)$/.test(name)) return Role.Block;
    return SPACED_BLOCKS.has(name) || layout & StyledLayout.Spaced ? Role.Box : Role.Inline;
  }
  if (layout & StyledLayout.Block || parent & StyledLayout.Column) return Role.Block;
  return BOXES.has(name) || layout & StyledLayout.Spaced || parent & StyledLayout.Row ? Role.Box : Role.Inline;
}

/** Follows the open elements, and knows how text at this point is shown. */
export class TextLayout {
  readonly #outer: Rendering[] = [];
  #current: Rendering = { role: Role.Block, showsContent: true, hiding: Hiding.None, layout: 0 };

  constructor(
    private readonly showsNoscript: boolean,
    private readonly keepsHidden = false,
  ) {}

  get depth(): number {
    return this.#outer.length;
  }

  get showsText(): boolean {
    return this.#current.showsContent && this.#current.hiding === Hiding.None;
  }

  get showsImages(): boolean {
    return this.#current.showsContent && (this.#current.hiding & Hiding.Unpainted) === 0;
  }

  /** Whether text that is not shown here still stands between the words on either side. */
  leavesSpaceFor(text: string): boolean {
    return this.#current.showsContent && partsWords(text, this.#current.hiding);
  }

  /** Whether its style makes the current element a box in a line. */
  get isBox(): boolean {
    return (this.#current.layout & StyledLayout.Box) !== 0;
  }

  get mayEndWord(): boolean {
    return (this.#current.layout & StyledLayout.MayEndWord) !== 0;
  }

  get keepsSpace(): boolean {
    return (this.#current.layout & StyledLayout.Inherited) !== 0;
  }

  open(element: ElementRecord): Role {
    this.#outer.push(this.#current);
    this.#current = this.#current.showsContent ? this.#renderingOf(element, this.#current) : UNSEEN;
    return this.#current.role;
  }

  close(): Role {
    const { role } = this.#current;
    this.#current = this.#outer.pop() ?? this.#current;
    return role;
  }

  #renderingOf(element: ElementRecord, parent: Rendering): Rendering {
    const { name, namespace, attribs } = element;
    if (hidingIn(element, Hiding.None, BY_NAME) || (name === 'noscript' && !this.showsNoscript)) return UNSEEN;
    const isHtml = namespace === HTML_NAMESPACE;
    const inherited = parent.layout & StyledLayout.Lines;
    const styled = layoutOf(name, attribs, inherited, parent.layout);
    const role = isHtml ? roleOf(name, attribs, styled, parent.layout) : foreignRoleOf(name, attribs);
    const hiding = this.keepsHidden ? Hiding.None : hidingOf(name, attribs, parent.hiding, namespace);
    if (role === Role.Unseen || hiding & Hiding.Gone) return UNSEEN;
    const verbatim = isHtml && PREFORMATTED.has(name) ? StyledLayout.Verbatim : parent.layout & StyledLayout.Verbatim;
    const layout = verbatim ? verbatim | (styled & StyledLayout.Lines) : styled;
    return { role, hiding, showsContent: !(isHtml && WITH_FALLBACK.has(name)), layout };
  }
}
