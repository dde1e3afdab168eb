// A template's tags as they were written, and the errors in their syntax.

import { tagNamed } from '../../html/elements.js';
import { Is, NO_SLOT } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Repair, RepairCode } from '../../index.js';
import type { Location } from '../../model/locations.js';
import { START } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import { mayOmitEndTag } from '../../parser/balancer/element-tracker.js';
import { TextModeGuesser } from '../../parser/token-filters/text-mode-guesser.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import { type Block, PLACEHOLDER, replaceParts } from './blocks.js';

export interface SourceTag {
  /** `empty` is a void element's start tag, or one that ends in `/>`. */
  readonly kind: 'start' | 'end' | 'empty';
  /** In lower case, unless the file is XML. */
  readonly name: string;
  readonly written: string;
  /** Whether HTML's rules for this name apply. They do not to a component such as `<Input>`. */
  readonly isHtml: boolean;
  readonly hasOptionalEnd: boolean;
  readonly location: Location;
}

export interface SourceTags {
  readonly tags: readonly SourceTag[];
  readonly syntaxErrors: readonly Repair[];
  locate(offset: number): Location;
}

const [OPENER, CLOSER] = PLACEHOLDER;

/**
 * Template languages have references of their own, and a block may complete a name, as in `<{{ name }}>`. JSP pages
 * start with `<?xml ?>`, and e-mails have `<![if !mso]>`.
 */
const USUAL_IN_TEMPLATES: readonly RepairCode[] = [
  'unknown-named-character-reference',
  'absence-of-digits-in-numeric-character-reference',
  'invalid-first-character-of-tag-name',
  'disallowed-processing-instruction-target',
  'incorrectly-opened-comment',
];
/** A tag with one of these may be written otherwise than it stands. */
const BLOCK_OR_DIRECTIVE = new RegExp(`${OPENER}|\\s(?:[(\\[@:]|\\w+:)`);

/** As long as the block and with its line ends, so that places stay right. A lone brace does no harm as text. */
function mask({ text }: Block): string {
  return text.length < 2 ? text : OPENER + text.slice(1, -1).replace(/[^\r\n]/g, '_') + CLOSER;
}

function ignore(): void {}

export function readTags(text: string, blocks: readonly Block[], given: Settings): SourceTags {
  const settings: Settings = { ...given, opaque: [PLACEHOLDER], selfClosing: true, rescue: false };
  const masked = replaceParts(text, blocks, mask);
  const tags: SourceTag[] = [];
  const syntaxErrors: Repair[] = [];
  let last = { token: START, isRewritten: false };
  const tracker: Tracker = new Tracker(TrackingLevel.Spelling, (repair) => {
    const { token } = tracker;
    if (token !== last.token) {
      const markup = masked.slice(token.startOffset, token.endOffset);
      last = { token, isRewritten: markup.startsWith('<') && BLOCK_OR_DIRECTIVE.test(markup) };
    }
    const mayBeRight = USUAL_IN_TEMPLATES.includes(repair.code) || (last.isRewritten && !repair.code.startsWith('eof'));
    syntaxErrors.push(mayBeRight ? { ...repair, level: 'note' } : repair);
  });
  tracker.locatesAttributes = false;
  const guesser = new TextModeGuesser(settings);

  /** Says whether HTML's rules apply to what follows the tag. */
  function add(name: string, isEnd: boolean): boolean {
    const start = tracker.token.startOffset + (isEnd ? '</' : '<').length;
    const written = masked.slice(start, start + name.length);
    if (written.includes(OPENER)) return false;
    // To HTML, the slash of `<a b={c}/>` is part of the value.
    const selfClosing = masked.endsWith('/>', tracker.token.endOffset);
    const isComponent = settings.xml || /^[A-Z][a-z]/.test(written);
    const own = settings.elements?.get(name);
    const row = own?.standard ?? own?.tag ?? tagNamed(isComponent ? '' : name);
    const kind = isEnd ? 'end' : row.flags & Is.Void || selfClosing ? 'empty' : 'start';
    tags.push({
      kind,
      // Blade ends `<x-slot:title>` with `</x-slot>`.
      name: name.startsWith('x-slot:') ? 'x-slot' : name,
      written,
      isHtml: row.slot !== NO_SLOT,
      hasOptionalEnd: mayOmitEndTag(row, settings),
      location: tracker.token,
    });
    return !isComponent && kind !== 'empty';
  }

  const sink: TokenSink = {
    startTag: (tag, attribs, selfClosing) =>
      add(tag.name, false) ? guesser.startTag(tag, attribs, selfClosing) : TextMode.Markup,
    endTag(tag) {
      if (add(tag.name, true)) guesser.endTag(tag);
    },
    allowsCdata: () => true,
    text: ignore,
    nul: ignore,
    comment: ignore,
    instruction: ignore,
    doctype: ignore,
    end: ignore,
  };
  tracker.lines.add(masked);
  ALL_STAGES.tokenizer(sink, settings, tracker, null).end(masked);
  return { tags, syntaxErrors, locate: (offset) => tracker.lines.locate(offset, offset) };
}
