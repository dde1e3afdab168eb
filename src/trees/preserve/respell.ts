// The markup of one edited node, with as much of its old spelling as still holds.

import { asciiLowerCase, decodeHTML } from '../../html/characters.js';
import { referenceTo } from '../../html/xml.js';
import { editedTag, type TagRules, typedTag } from '../../output/markup/edited-tag.js';
import { escapeText } from '../../output/markup/syntax.js';
import { TemplateSyntax } from '../../output/markup/template-syntax.js';
import { isChanged } from './edits.js';
import type { OutlineNode } from './outline.js';
import { isInCdata, type SourceNode, type SourceTree } from './source-tree.js';

/** A reference, a line end, or a character. */
const UNIT = /&[#\w]+;?|\r\n?|[\s\S]/gu;

/** Text that ends like this could join what follows into a tag, a reference or one line end. */
const OPEN_ENDED = /(?:<\/?|&[#\w]{0,40}|\r)$/;

function tagRulesOf({ settings }: SourceTree): TagRules {
  const { rules } = new TemplateSyntax(settings.opaque ?? []);
  if (!settings.xml) return rules;
  return { ...rules, keyOf: (key) => key, escapeValue: (value) => value.replace(/[&<>"\t\n\r]/g, referenceTo) };
}

/** `isInPlace` says that a second `<html>` or `<body>` tag is still there to add its attributes. */
export function startTagOf(node: OutlineNode, original: SourceNode, isInPlace: boolean): string {
  const { tree, spelling, startTag, plain } = original;
  const markup = startTag === null ? spelling?.markup : tree.slice(startTag);
  if (markup === undefined || spelling === undefined || node.element === null || node.start === '') return node.start;
  const { name, attribs } = node.element;
  const isRoot = /^(?:html|body)$/i.test(name) && !tree.settings.xml;
  if (!isChanged(node, original) && (isInPlace || !isRoot)) return markup;
  const typed = typedTag(spelling);
  if (typed === undefined) return node.start.replace(/>$/, original.closesItself ? '/>' : '>');
  const isMerged = ([key, value]: [string, string]): boolean =>
    plain.element?.attribs[key] === value && spelling.attributes?.get(asciiLowerCase(key)) === undefined;
  const own =
    isRoot && isInPlace ? Object.fromEntries(Object.entries(attribs).filter((each) => !isMerged(each))) : attribs;
  const end = original.closesItself && !typed.end.endsWith('/>') ? '/>' : typed.end;
  return `<${editedTag({ ...typed, end }, name, own, tagRulesOf(tree))}`;
}

/** An end tag that was left out is spelled like the start tag. */
export function endTagOf({ element, end }: OutlineNode, { tree, plain, spelling, endTag }: SourceNode): string {
  if (end !== plain.end || end === '' || element === null) return end;
  if (endTag !== null) return tree.slice(endTag);
  const typed = spelling?.markup.slice(1, element.name.length + 1) ?? '';
  return asciiLowerCase(typed) === asciiLowerCase(element.name) ? `</${typed}>` : end;
}

/** For a text, a comment, an instruction or a doctype. */
export function leafOf(node: OutlineNode, original: SourceNode, isInPlace: boolean): string {
  const { tree, plain, tokens, lateSpace } = original;
  const typed = [...tokens, ...lateSpace].map((token) => tree.slice(token)).join('');
  if (node.node?.type !== 'text') {
    // One that the input ends in has no spelling.
    const isWhole = isInPlace || original.spelling?.markup === typed;
    return isWhole && !isChanged(node, original) ? typed : withLineEndsOf(typed, node.start);
  }
  if (isInCdata(original))
    return isInPlace && tokens.length === 1 && !node.node.data.includes(']]>') ? node.node.data : node.start;
  if (node.textParent !== plain.textParent) return node.start;
  const mayJoin =
    node.textParent === '' && [...tokens, ...lateSpace].some((token) => OPEN_ENDED.test(tree.slice(token)));
  if (!isChanged(node, original)) return mayJoin ? withLineEndsOf(typed, node.start) : typed;
  // In raw text an escape depends on all that comes before it.
  return node.textParent === '' ? withTypedEnds(typed, plain.start, node.start) : withLineEndsOf(typed, node.start);
}

function withLineEndsOf(typed: string, markup: string): string {
  return typed.includes('\r\n') ? markup.replace(/\r?\n/g, '\r\n') : markup;
}

/** `typed` was plainly written as `before`. What `after` has in common with that, at either end, stays as it was typed. */
function withTypedEnds(typed: string, before: string, after: string): string {
  const units: [typed: string, plain: string][] = [];
  let at = 0;
  for (const [unit] of typed.matchAll(UNIT)) {
    const escaped = unit.startsWith('\r') ? '\n' : escapeText(unit.length > 1 ? decodeHTML(unit) : unit);
    const plain = before.startsWith(escaped, at) ? escaped : unit;
    if (!before.startsWith(plain, at)) return withLineEndsOf(typed, after);
    units.push([unit, plain]);
    at += plain.length;
  }
  let [head, tail, start, end] = ['', '', 0, after.length];
  let kept = 0;
  for (const [unit, plain] of units) {
    if (!after.startsWith(plain, start)) break;
    head += unit;
    start += plain.length;
    kept++;
  }
  for (const [unit, plain] of units.slice(kept).reverse()) {
    const from = end - plain.length;
    if (from < start || !after.startsWith(plain, from)) break;
    tail = unit + tail;
    end = from;
  }
  const middle = withLineEndsOf(typed, after.slice(start, end));
  return OPEN_ENDED.test(head) ? withLineEndsOf(typed, after) : head + middle + tail;
}
