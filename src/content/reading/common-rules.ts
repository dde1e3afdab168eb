import { BLOCK_SPANS } from './producers/block-spans.js';
import { CODE_BLOCKS } from './producers/code-blocks.js';
import { CODE_WRAPPERS } from './producers/code-wrappers.js';
import { DOXYGEN } from './producers/doxygen.js';
import { EDITOR_BLOCKS, EDITOR_CODE } from './producers/editor-code.js';
import { FORMULAS } from './producers/formulas.js';
import { ICON_ANSWERS } from './producers/icon-answers.js';
import { IMAGE_PATHS } from './producers/image-paths.js';
import { JOPLIN } from './producers/joplin.js';
import { LEXICAL } from './producers/lexical.js';
import { MATERIAL_ICONS } from './producers/material-icons.js';
import { MONOSPACED_LINES } from './producers/monospaced-lines.js';
import { PRISM_TOOLBAR } from './producers/prism-toolbar.js';
import { QUILL_LISTS } from './producers/quill.js';
import { REACT_STREAMING } from './producers/react-streaming.js';
import { SHADOW_ROOTS } from './producers/shadow-roots.js';
import { SLACK_LISTS } from './producers/slack.js';
import { TEX_ATTRIBUTES } from './producers/tex-attributes.js';
import type { Rule } from './rule.js';

/** The producers that HTML, text and Markdown all read, in the order in which they run. They see what is hidden too. */
export const COMMON_RULES: readonly Rule[] = [
  REACT_STREAMING,
  SHADOW_ROOTS,
  TEX_ATTRIBUTES,
  FORMULAS,
  BLOCK_SPANS,
  IMAGE_PATHS,
  MATERIAL_ICONS,
  ICON_ANSWERS,
  DOXYGEN,
  JOPLIN,
  PRISM_TOOLBAR,
  CODE_BLOCKS,
  EDITOR_CODE,
  EDITOR_BLOCKS,
  MONOSPACED_LINES,
  CODE_WRAPPERS,
  QUILL_LISTS,
  SLACK_LISTS,
  LEXICAL,
];
