// `path`, `text` and `mo` are also words of prose and fields of records. So their names alone supply no parent.

import type { Attributes } from '../../../html/attributes.js';
import { isAllSpace } from '../../../html/characters.js';
import { foreignElementName, foreignNamespaceOf } from '../../../html/foreign.js';
import { SVG_NAMESPACE } from '../../../html/namespaces.js';
import type { TagName } from '../../../html/tags.js';
import { Tag } from '../../../html/tags.js';
import type { Question } from './question.js';
import { Answer } from './question.js';

const GEOMETRY = /^(?:[cr][xy]?|[xy][12]|(?:gradient|pattern)?transform|viewbox|xlink:href|stddeviation)$/;
const PAINT = /^(?:fill|stroke|stop|clip|font|text|flood)-|^(?:fill|stroke)$/;
const SHAPE = /^(?:path|circle|ellipse|rect|line|polygon|polyline|use)$/;
const CONTAINER = /^(?:g|defs|mask)$/;
/** Those that hold text. */
const LEAF = /^(?:title|desc|style|text|tspan|textpath|metadata|m[inos]|mtext|annotation)$/;

/** Whether the start tag by itself shows a drawing. */
function isDrawn({ name }: TagName, attribs: Attributes, selfClosing: boolean): boolean {
  const keys = Object.keys(attribs);
  const has = (...names: string[]): boolean => names.every((each) => keys.includes(each));
  // Names such as `linearGradient` are nobody else's, but prose may mention them bare.
  if (foreignElementName(name, SVG_NAMESPACE) !== name && (selfClosing || keys.length > 0)) return true;
  if (keys.some((key) => GEOMETRY.test(key) || PAINT.test(key))) return true;
  if (name === 'path') return /^\s*(?:m[\s\d.+-]|$)/i.test(attribs.d ?? 'none');
  if (name.startsWith('poly')) return has('points');
  if (name === 'use') return attribs.href?.includes('#') === true;
  return name === 'stop' ? has('offset') : name === 'rect' ? has('width', 'height') : name === 'text' && has('x', 'y');
}

/** Where the tags stand, which decides how much bare names prove. */
export const enum Place {
  Start,
  AmongHtml,
  RecordOrProse,
}

/** Is this run of tags, with no prose between them, a drawing or a formula? */
export class ForeignEvidence implements Question {
  #hasContainer = false;
  #hasShape = false;
  #hasLayout = false;
  #startTags = 0;
  #isInLeaf = false;
  readonly #place: Place;

  constructor(
    readonly namespace: string,
    place: Place,
  ) {
    this.#place = place;
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Answer {
    const { id, name } = tag;
    const isSvg = this.namespace === SVG_NAMESPACE;
    const isShared = isSvg && (id === Tag.Title || id === Tag.Style || id === Tag.Image);
    if (!isShared && foreignNamespaceOf(name) !== this.namespace) return Answer.No;
    this.#isInLeaf = LEAF.test(name) && !selfClosing;
    this.#startTags++;
    const isEvident = isSvg ? this.#showsDrawing(tag, attribs, selfClosing) : this.#showsFormula(name);
    return isEvident ? Answer.Yes : Answer.NotYet;
  }

  endTag({ name }: TagName): Answer {
    if (name === 'mi' && this.#isInLeaf && this.#place === Place.Start) return Answer.Yes;
    const isOwn = LEAF.test(name) || foreignNamespaceOf(name) === this.namespace;
    this.#isInLeaf = false;
    return isOwn ? Answer.NotYet : Answer.No;
  }

  text(data: string): Answer {
    return this.#isInLeaf || isAllSpace(data) ? Answer.NotYet : Answer.No;
  }

  #showsDrawing(tag: TagName, attribs: Attributes, selfClosing: boolean): boolean {
    if (isDrawn(tag, attribs, selfClosing)) return true;
    const isShape = selfClosing && SHAPE.test(tag.name);
    const isSecond = isShape ? this.#hasShape || this.#hasContainer : this.#hasContainer && tag.id === Tag.Style;
    this.#hasShape ||= isShape;
    this.#hasContainer ||= CONTAINER.test(tag.name);
    return isSecond && this.#place !== Place.RecordOrProse;
  }

  #showsFormula(name: string): boolean {
    if (this.#startTags > 1 && (this.#hasLayout || (this.#place !== Place.RecordOrProse && name !== 'annotation')))
      return true;
    this.#hasLayout ||= !LEAF.test(name);
    return false;
  }
}
