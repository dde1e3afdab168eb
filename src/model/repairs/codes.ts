// One row per repair code: what was done. `$` stands for the element or encoding concerned, and `@` for the line on
// which that element starts.

/** `'note'` for what valid HTML allows, and `'error'` for all else. */
export type RepairLevel = 'note' | 'error';

const NOTES = {
  'optional-start-tag': 'Opened <$>, whose start tag may be left out',
  'optional-end-tag': 'Closed <$>@, whose end tag may be left out',
  'unexpanded-entity': 'Kept a reference as text',
};

const STRUCTURE = {
  'missing-parent': 'Added a missing <$> around this element',
  'missing-start-tag': 'Made an empty <$> of this end tag, as none is open here',
  'missing-end-tag': 'Closed <$>@, which has no end tag',
  'stray-start-tag': 'Dropped a <$> tag, which cannot stand here',
  'stray-end-tag': 'Dropped </$>, which matches no element that can end here',
  'stray-doctype': 'Dropped a doctype that is not at the start of a document',
  'stray-text': 'Dropped text from <$>, which can hold none',
  'misnested-tag': 'Untangled <$>@, which ends before elements inside it',
  'reopened-element': 'Reopened <$>@, as it was closed before its end tag',
  'renamed-tag': 'Read this tag as if it named <$>',
  'moved-out-of-table': 'Moved <$> out of the table, which takes only rows and cells',
  'moved-into-head': 'Moved <$> back into the head, which had ended',
  'moved-into-body': 'Moved what follows the body back into it',
  'outside-content': 'Dropped all that follows the end of <$>',
  'replaced-body': 'Replaced a body that had no content with this <$>',
  'unwrapped-element': 'Dropped the tags of <$>, which would break out of their place',
  'refused-element': 'Dropped the tags of <$>, which the DOM refuses',
  'refused-attribute': 'Dropped the attribute "$", which the DOM refuses',
  'too-deep': 'Made <$> a sibling of its parent, as it is too deep (see limits.depth)',
  'hold-back-exceeded': 'Repaired <$> only from here on, as earlier output had gone (see limits.holdBack)',
};

const RESCUES = {
  'rescued-element': 'Closed <$>@, which has no end tag and would hide the rest',
  'rescued-text': 'Kept what only looks like a tag as text',
  'rescued-cdata': 'Dropped a leftover CDATA mark',
  'rescued-surrogate-pair': 'Read two references to surrogates as one character',
};

const BYTES = {
  'guessed-encoding': 'The input declares no encoding and is not UTF-8, so it was read as $',
  'undecodable-bytes': 'Replaced bytes that are not valid $ with U+FFFD, first here',
  'mislabelled-encoding': 'The input was read as $, as it is labelled, but it looks like UTF-8',
};

/** https://html.spec.whatwg.org/multipage/parsing.html#parse-errors */
const SYNTAX = {
  'control-character-in-input-stream': 'Kept a control character, which HTML does not allow',
  'noncharacter-in-input-stream': 'Kept a code point that is no character',
  'surrogate-in-input-stream': 'Kept a lone surrogate',
  'unexpected-null-character': 'Dropped a U+0000, or replaced it with U+FFFD',

  'eof-before-tag-name': 'Kept the "<" at the end of the input as text',
  'invalid-first-character-of-tag-name': 'Read "<" as text, or "</" as the start of a comment, as no name follows',
  'eof-in-tag': 'Dropped a <$> tag that the input ends in',
  'missing-end-tag-name': 'Dropped "</>", which has no name',
  'end-tag-with-attributes': 'Dropped the attributes of </$>',
  'end-tag-with-trailing-solidus': 'Dropped the "/" at the end of </$>',
  'non-void-html-element-start-tag-with-trailing-solidus':
    'Left <$> open, as "/>" closes only void and foreign elements',
  'unexpected-solidus-in-tag': 'Read a "/" inside <$> as a space',
  'duplicate-attribute': 'Dropped a repeated attribute of <$>, and kept the first',
  'missing-attribute-value': 'Kept an attribute of <$> that has no value after "="',
  'missing-whitespace-between-attributes': 'Parted two attributes of <$> with a space',
  'unexpected-equals-sign-before-attribute-name': 'Read "=" as the start of an attribute name in <$>',
  'unexpected-character-in-attribute-name': 'Kept a quote or "<" as part of an attribute name in <$>',
  'unexpected-character-in-unquoted-attribute-value': 'Kept a quote, "<", "=" or "`" in an unquoted value in <$>',

  'missing-semicolon-after-character-reference': 'Decoded a character reference that lacks its ";"',
  'unknown-named-character-reference': 'Kept an unknown character reference as text',
  'absence-of-digits-in-numeric-character-reference': 'Kept "&#" as text, as no digits follow',
  'null-character-reference': 'Replaced a reference to U+0000 with U+FFFD',
  'surrogate-character-reference': 'Replaced a reference to a surrogate with U+FFFD',
  'character-reference-outside-unicode-range': 'Replaced a reference beyond U+10FFFF with U+FFFD',
  'noncharacter-character-reference': 'Decoded a reference to a code point that is no character',
  'control-character-reference': 'Decoded a reference to a control character, 128 to 159 as windows-1252',

  'abrupt-closing-of-empty-comment': 'Read "<!-->" or "<!--->" as an empty comment',
  'incorrectly-opened-comment': 'Read "<!" without dashes as a comment, up to the next ">"',
  'incorrectly-closed-comment': 'Ended a comment at "--!>"',
  'nested-comment': 'Kept "<!--" inside a comment as text',
  'eof-in-comment': 'Closed a comment that the input ends in',
  'cdata-in-html-content': 'Read CDATA in HTML as a comment, up to the next ">"',
  'eof-in-cdata': 'Closed a CDATA section that the input ends in',
  'eof-in-script-html-comment-like-text': 'Closed a script that the input ends in, inside "<!--"',

  'eof-in-processing-instruction': 'Dropped a processing instruction that the input ends in',
  'invalid-first-character-of-processing-instruction-target': 'Read "<?" as the start of a comment, as no name follows',
  'invalid-processing-instruction-target': 'Read "<?" as the start of a comment, as its name is invalid',
  'disallowed-processing-instruction-target': 'Read "<?xml" or "<?xml-stylesheet" as a comment',

  'eof-in-doctype': 'Closed a doctype that the input ends in',
  'missing-doctype-name': 'Kept a doctype that has no name',
  'missing-whitespace-before-doctype-name': "Read the doctype's name although no space follows DOCTYPE",
  'invalid-character-sequence-after-doctype-name': "Dropped what follows the doctype's name: not PUBLIC or SYSTEM",
  'missing-whitespace-after-doctype-public-keyword': 'Read the identifier although no space follows PUBLIC',
  'missing-whitespace-after-doctype-system-keyword': 'Read the identifier although no space follows SYSTEM',
  'missing-whitespace-between-doctype-public-and-system-identifiers':
    'Read the identifier although no space follows the first',
  'missing-doctype-public-identifier': 'Dropped PUBLIC, as no identifier follows',
  'missing-doctype-system-identifier': 'Dropped SYSTEM, as no identifier follows',
  'missing-quote-before-doctype-public-identifier': 'Dropped a public identifier that is not in quotes',
  'missing-quote-before-doctype-system-identifier': 'Dropped a system identifier that is not in quotes',
  'abrupt-doctype-public-identifier': 'Ended the doctype at a ">" inside its public identifier',
  'abrupt-doctype-system-identifier': 'Ended the doctype at a ">" inside its system identifier',
  'unexpected-character-after-doctype-system-identifier': "Dropped what follows the doctype's system identifier",
};

const XML = {
  'text-outside-root': 'Kept text outside the root element',
  'unbound-prefix': 'Kept a prefix in <$> that has no namespace',
  'undeclared-entity': 'Decoded an undeclared reference as in HTML',
  'recursive-entity': 'Kept a recursive reference as text',
  'unescaped-character': 'Kept an unescaped "&", "<" or "]]>" as text',
  'invalid-xml-character': 'Replaced a character that XML does not allow with U+FFFD',
  'invalid-attribute-name': 'Put "_" in an attribute name of <$> that XML does not allow',
  'unquoted-attribute-value': 'Quoted an attribute value of <$> that is unquoted or missing',
  'hyphens-in-comment': 'Kept "--" inside a comment, written as "- -"',
  'invalid-xml-declaration': 'Rewrote a malformed XML declaration',
  'misplaced-xml-declaration': 'Dropped an XML declaration that is not at the start',
  'invalid-doctype': 'Rewrote a malformed doctype',
};

export const REPAIRS: Readonly<Record<RepairCode, string>> = {
  ...NOTES,
  ...STRUCTURE,
  ...RESCUES,
  ...BYTES,
  ...SYNTAX,
  ...XML,
};

/** What kind of repair was made. */
export type RepairCode =
  | keyof typeof NOTES
  | keyof typeof STRUCTURE
  | keyof typeof RESCUES
  | keyof typeof BYTES
  | keyof typeof SYNTAX
  | keyof typeof XML;

/** Whether it is one of the standard's parse errors. */
export function isSyntaxError(code: string): boolean {
  return code in SYNTAX;
}

export function levelOf(code: RepairCode): RepairLevel {
  return code in NOTES ? 'note' : 'error';
}
