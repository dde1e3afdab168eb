// Some producers keep markup where the parser reads text: in `noscript`, a comment, a script or an attribute.

import type { Handler } from '../../model/events.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { type HeldElement, TreeBuilder } from './held-tree.js';
import { htmlElement } from './vocabulary.js';

const SETTINGS = /* @__PURE__ */ resolveOptions({ as: 'fragment', scripting: true }, {});

export function parseMarkup(markup: string, handler: Handler, settings: Settings = SETTINGS): void {
  new Pipeline(handler, settings).write(markup, true);
}

/** Its elements and text, in a wrapper. */
export function heldMarkup(markup: string): HeldElement {
  const tree = new TreeBuilder();
  tree.open(htmlElement('div'));
  parseMarkup(markup, tree);
  return tree.first;
}
