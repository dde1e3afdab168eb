// What each of the cleaner's elements is in Markdown.

import { namesIn } from '../../html/name-sets.js';
import { ANONYMOUS_BLOCK } from '../support/vocabulary.js';

/**
 * This attribute makes a `sup` a reference, and a `blockquote` its note. On a link it is empty, and says that the other
 * end is missing.
 */
export const FOOTNOTE_LABEL = 'tagmend-footnote';

export const enum Role {
  /** Only its content is written. */
  None,
  Link,
  Image,
  Break,
  Italic,
  Bold,
  Struck,
  Raised,
  Lowered,
  Code,
  Quotation,
  /** To a footnote. Its text is not written. */
  Reference,
  Player,
  Source,
  Math,
  // The rest are blocks.
  Block,
  Paragraph,
  Heading,
  Rule,
  CodeBlock,
  Quote,
  List,
  Item,
  Table,
  RowGroup,
  Row,
  Cell,
  /** A block that only ends lines. */
  Wrapper,
}

const NAMES: readonly (readonly [Role, string])[] = [
  [Role.Link, 'a'],
  [Role.Image, 'img'],
  [Role.Break, 'br'],
  [Role.Italic, 'em i'],
  [Role.Bold, 'strong b'],
  [Role.Struck, 's del'],
  [Role.Raised, 'sup'],
  [Role.Lowered, 'sub'],
  [Role.Code, 'code kbd samp'],
  [Role.Quotation, 'q'],
  [Role.Player, 'audio video'],
  [Role.Source, 'source'],
  [Role.Math, 'math'],
  [Role.Block, 'caption dd details dl dt figcaption figure summary'],
  [Role.Paragraph, 'p'],
  [Role.Heading, 'h1 h2 h3 h4 h5 h6'],
  [Role.Rule, 'hr'],
  [Role.CodeBlock, 'pre'],
  [Role.Quote, 'blockquote'],
  [Role.List, 'ol ul'],
  [Role.Item, 'li'],
  [Role.Table, 'table'],
  [Role.RowGroup, 'thead tbody tfoot'],
  [Role.Row, 'tr'],
  [Role.Cell, 'td th'],
];

export const ROLES: ReadonlyMap<string, Role> = new Map([
  [ANONYMOUS_BLOCK, Role.Block],
  ...NAMES.flatMap(([role, names]) => Array.from(namesIn(names), (name): [string, Role] => [name, role])),
]);
