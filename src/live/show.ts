import { mergeAttributes } from '../html/attributes.js';
import type { ElementRecord, Handler } from '../model/events.js';
import { copyRecord, type DraftNode } from './draft.js';
import type { Patcher } from './patcher.js';

/**
 * Sends what has changed in a draft, inside its ancestors, to `handler`. That leads to the patcher, which is moved past
 * the nodes that are left out.
 */
export function showChanges(root: DraftNode, handler: Required<Handler>, patcher: Patcher): void {
  const open: { node: DraftNode; record: ElementRecord | null }[] = [];

  function enter(node: DraftNode): void {
    const { content, start } = node;
    // Filters may change the record.
    const record = typeof content === 'object' && content !== null ? copyRecord(content) : null;
    patcher.source = node;
    if (record !== null) handler.open(record);
    else if (typeof content === 'string') handler.text(content);
    else if (typeof content === 'function') content(handler);
    patcher.source = null;
    const { parent, index, offset } = patcher.cursor;
    const isInPlace = start?.parent === parent && start.index === index && start.offset === offset;
    node.start = patcher.cursor;
    const end = node.children[node.unchanged - 1]?.end;
    if (!(isInPlace && end && patcher.skipTo(end))) node.unchanged = 0;
    open.push({ node, record });
  }

  enter(root);
  for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
    const { node, record } = top;
    if (node.unchanged < node.children.length) {
      enter(node.children[node.unchanged++] as DraftNode);
    } else {
      if (record !== null) handler.close(record);
      node.end = patcher.cursor;
      open.pop();
    }
  }
  handler.end();
}

/** Keeps the settled events, and at their end makes the page agree with them. */
export function showAtEnd(patcher: Patcher): Handler {
  const steps: (() => void)[] = [];
  const firstNamed = new Map<string, ElementRecord>();
  const close = (): void => patcher.close();
  return {
    open(element) {
      const record = copyRecord(element);
      if (!firstNamed.has(record.name)) firstNamed.set(record.name, record);
      steps.push(() => patcher.open(record));
    },
    close: () => steps.push(close),
    text: (data) => steps.push(() => patcher.text(data)),
    comment: (data) => steps.push(() => patcher.comment(data)),
    instruction: (target, data) => steps.push(() => patcher.instruction(target, data)),
    attributes: ({ name }, added) => mergeAttributes(firstNamed.get(name)?.attribs ?? {}, added),
    end() {
      for (const step of steps.splice(0)) step();
      patcher.end();
    },
  };
}
