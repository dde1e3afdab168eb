import type { AnyNode } from 'domhandler';
import { flagsOf } from '../html/elements.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import { Is } from '../html/tags.js';
import type { ElementRecord, Filter } from '../model/events.js';
import { isRecord } from '../model/options/validators.js';
import { type Input, isBytes } from '../parser/input/sources.js';
import { listed, type Nodes } from './nodes.js';
import { walk } from './walk.js';
import { treeWriter, writingSettings } from './writer.js';

function isNode(value: unknown): value is AnyNode {
  return isRecord(value) && typeof value.type === 'string' && 'parent' in value;
}

function areNodes(input: Input | Nodes): input is Nodes {
  if (typeof input !== 'object' || input === null || isBytes(input)) return false;
  return 'length' in input ? Array.from(input).every(isNode) : isNode(input);
}

function unprefixed(element: ElementRecord): ElementRecord {
  const { name, namespace } = element;
  return namespace === HTML_NAMESPACE ? { ...element, name: name.slice(name.indexOf(':') + 1) } : element;
}

/** To an HTML parser `<h:p>` is no paragraph, and `<span/>` takes in all that follows. */
const xhtmlAsHtml: Filter = (next) => ({
  open: (element) => next.open(unprefixed(element)),
  close(written) {
    const element = unprefixed(written);
    // Even empty content gets an element its end tag.
    if (element.namespace === HTML_NAMESPACE && !(flagsOf(element.name) & Is.Void)) next.opaque('');
    next.close(element);
  },
});

/** Nodes are written and parsed again, since what is safe in a tree that was made by hand may not be as markup. */
export function asInput(input: Input | Nodes): Input {
  if (!areNodes(input)) return input;
  const nodes = listed(input);
  const settings = writingSettings(nodes, {});
  // With no parent to go by, the writer escapes the text of a script too.
  const { writer, first } = treeWriter([], settings, settings.xml ? [xhtmlAsHtml] : []);
  walk(nodes, first, settings.xml);
  return writer.take();
}
