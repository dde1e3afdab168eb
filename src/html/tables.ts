import type { Attributes } from './attributes.js';
import { asciiLowerCase } from './characters.js';
import { Tag, type TagName } from './tags.js';

/** Whether this part of a table belongs directly in that element. */
export function holdsPart(parent: Tag, part: Tag): boolean {
  if (parent === Tag.Template) return true;
  if (part === Tag.Td || part === Tag.Th) return parent === Tag.Tr;
  if (part === Tag.Tr) return parent === Tag.Tbody || parent === Tag.Thead || parent === Tag.Tfoot;
  return parent === (part === Tag.Col ? Tag.Colgroup : Tag.Table);
}

/** The one kind of `input` that may stand between the parts of a table. */
export function isHiddenInput({ id }: TagName, attribs: Attributes): boolean {
  return id === Tag.Input && asciiLowerCase(attribs.type ?? '') === 'hidden';
}
