import { Tag } from './tags.js';

/** Whether this part of a table belongs directly in that element. */
export function holdsPart(parent: Tag, part: Tag): boolean {
  if (parent === Tag.Template) return true;
  if (part === Tag.Td || part === Tag.Th) return parent === Tag.Tr;
  if (part === Tag.Tr) return parent === Tag.Tbody || parent === Tag.Thead || parent === Tag.Tfoot;
  return parent === (part === Tag.Col ? Tag.Colgroup : Tag.Table);
}
