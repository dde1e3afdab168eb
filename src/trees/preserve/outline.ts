// A tree with the plain markup of each node. One pass of the guarded writer makes it, so whatever is written anew is
// as safe in its place as without `preserve`.

import type { AnyNode } from 'domhandler';
import { withAllMethods } from '../../filters/chain.js';
import { asciiLowerCase } from '../../html/characters.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { TextMode, textModeOf } from '../../html/text-mode.js';
import type { ElementRecord } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { walk } from '../walk.js';
import { treeWriter } from '../writer.js';

export interface OutlineNode {
  /** Null for the top of the outline. */
  readonly node: AnyNode | null;
  readonly parent: OutlineNode | null;
  readonly children: OutlineNode[];
  element: ElementRecord | null;
  /** An element's start tag, or all of any other node. */
  start: string;
  end: string;
  /** The name of the element around it whose content is not read as markup, or ''. */
  readonly textParent: string;
}

export interface Outline {
  readonly top: OutlineNode;
  /** In the order of the tree, the top included. */
  readonly nodes: readonly OutlineNode[];
  readonly markup: string;
}

export function outlineOf(roots: readonly AnyNode[], settings: Settings): Outline {
  const { writer, first } = treeWriter(roots, settings, []);
  const top: OutlineNode = {
    node: null,
    parent: null,
    children: [],
    element: null,
    start: '',
    end: '',
    textParent: '',
  };
  const nodes = [top];
  const pieces: string[] = [];
  let parent = top;
  let last = top;
  const take = (): string => pieces[pieces.push(writer.take()) - 1] as string;

  function begin(node: AnyNode): void {
    last.start += take();
    if (node.type === 'text' && node.data === '') return;
    const { element } = parent;
    const holdsText =
      element?.namespace === HTML_NAMESPACE &&
      !settings.xml &&
      textModeOf(tagNamed(asciiLowerCase(element.name)), settings.scripting) !== TextMode.Markup;
    const textParent = parent.textParent || (holdsText ? element.name : '');
    last = { node, parent, children: [], element: null, start: '', end: '', textParent };
    parent.children.push(last);
    nodes.push(last);
  }

  const next = withAllMethods(first);
  const handler = {
    ...next,
    open(element: ElementRecord): void {
      last.element = element;
      parent = last;
      next.open(element);
      // XML's writer waits to see whether the element is empty.
      if (settings.xml) next.opaque('');
    },
    close(element: ElementRecord): void {
      last.start += take();
      next.close(element);
      // The guard keeps back the end of raw text until here.
      const markup = take();
      const endTag = markup.lastIndexOf('</');
      last.start += markup.slice(0, Math.max(endTag, 0));
      parent.end = markup.slice(Math.max(endTag, 0));
      parent = parent.parent as OutlineNode;
    },
  };
  walk(roots, handler, settings.xml, begin);
  last.start += take();
  return { top, nodes, markup: pieces.join('') };
}
