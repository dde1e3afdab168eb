// What an element does to the text around it and in it.

import type { Attributes } from '../../html/attributes.js';
import { BLOCK_DISPLAYS, BLOCKS, BOXES } from '../../html/display.js';
import { Hiding, hidingOf, partsWords } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import { displayOf, styleReader } from '../../html/style.js';
import type { ElementRecord } from '../../model/events.js';
import { isKatexDrawing } from '../reading/producers/katex.js';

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

interface Level {
  readonly role: Role;
  readonly showsContent: boolean;
  readonly hiding: number;
  readonly keepsSpace: boolean;
}

const UNSEEN: Level = { role: Role.Unseen, showsContent: false, hiding: Hiding.Gone, keepsSpace: false };
const UNSEEN_HTML = /* @__PURE__ */ namesIn('datalist head noembed noframes rp script style template title');
const UNSEEN_SVG = /* @__PURE__ */ namesIn('clippath defs desc marker mask metadata pattern script style symbol title');
const UNSEEN_MATH = /* @__PURE__ */ namesIn('annotation annotation-xml mphantom script style');
const FOREIGN_BOXES = /* @__PURE__ */ namesIn('foreignobject mtd svg text');
/** Their content is for browsers that cannot show the element itself. */
const WITH_FALLBACK = /* @__PURE__ */ namesIn('audio canvas iframe meter progress video');
const PREFORMATTED = /* @__PURE__ */ namesIn('listing plaintext pre textarea xmp');
const BOX_DISPLAYS = /* @__PURE__ */ namesIn('inline-block inline-flex inline-grid inline-table table-cell');

const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space');

function roleOf(name: string, namespace: string, attribs: Attributes): Role {
  const display = displayOf(attribs.style);
  if (namespace !== HTML_NAMESPACE) {
    if ((namespace === SVG_NAMESPACE ? UNSEEN_SVG : UNSEEN_MATH).has(name)) return Role.Unseen;
    if (name === 'math' && attribs.display === 'block') return Role.Block;
    return FOREIGN_BOXES.has(name) ? Role.Box : Role.Inline;
  }
  if (UNSEEN_HTML.has(name)) return Role.Unseen;
  if (name === 'br') return Role.Break;
  if (name === 'tr') return Role.Row;
  if (name === 'td' || name === 'th') return Role.Cell;
  if (BLOCKS.has(name) || BLOCK_DISPLAYS.has(display)) return Role.Block;
  return BOXES.has(name) || BOX_DISPLAYS.has(display) ? Role.Box : Role.Inline;
}

/** Follows the open elements, and knows how text at this point is shown. */
export class TextLayout {
  private readonly outer: Level[] = [];
  private level: Level = { role: Role.Block, showsContent: true, hiding: Hiding.None, keepsSpace: false };

  constructor(
    private readonly showsNoscript: boolean,
    private readonly keepsHidden = false,
  ) {}

  get showsText(): boolean {
    return this.level.showsContent && this.level.hiding === Hiding.None;
  }

  get showsPictures(): boolean {
    return this.level.showsContent && (this.level.hiding & Hiding.Unpainted) === 0;
  }

  /** Whether text that is not shown here still stands between the words on either side. */
  leavesSpaceFor(text: string): boolean {
    return this.level.showsContent && partsWords(text, this.level.hiding);
  }

  get keepsSpace(): boolean {
    return this.level.keepsSpace;
  }

  open(element: Omit<ElementRecord, 'synthesized'>): Role {
    this.outer.push(this.level);
    this.level = this.level.showsContent ? this.levelIn(element) : UNSEEN;
    return this.level.role;
  }

  close(): Role {
    const { role } = this.level;
    this.level = this.outer.pop() ?? this.level;
    return role;
  }

  private levelIn({ name: written, namespace, attribs }: Omit<ElementRecord, 'synthesized'>): Level {
    const name = written.toLowerCase();
    const role = roleOf(name, namespace, attribs);
    if (role === Role.Unseen || (name === 'noscript' && !this.showsNoscript)) return UNSEEN;
    const hiding = this.keepsHidden ? Hiding.None : hidingOf(name, attribs, this.level.hiding, namespace);
    if (
      hiding & Hiding.Gone ||
      isKatexDrawing({ name, attribs }) ||
      (name === 'input' && attribs.type?.toLowerCase() === 'hidden')
    )
      return UNSEEN;
    const isHtml = namespace === HTML_NAMESPACE;
    const whiteSpace = whiteSpaceOf(attribs.style);
    return {
      role,
      hiding,
      showsContent: !(isHtml && WITH_FALLBACK.has(name)),
      keepsSpace:
        this.level.keepsSpace || (isHtml && PREFORMATTED.has(name)) || /^(?:pre|break-spaces)/.test(whiteSpace),
    };
  }
}
