// A partial of items, rows or options has its parent in the file that includes it.

import { createParser, type ElementRecord, type Filter, type Options, unwrapElements } from '../../index.js';

const PARENTS = /^(?:table|tbody|tr|colgroup|ul|dl|select|svg|math)$/;

function isSupplied({ name, synthesized }: ElementRecord): boolean {
  return synthesized && PARENTS.test(name);
}

/** Rows are read in a supplied table, since a browser's rules would drop their tags. This leaves it out again. */
export const withoutSuppliedParents: Filter = unwrapElements(isSupplied);

/** Whether the text has an orphan at its top level, and no flag says what to do about that. */
export function isPartial(text: string, { xml, as, context, synthesizeParents, opaque, limits }: Options): boolean {
  if (xml || as === 'document' || context !== undefined || synthesizeParents !== undefined) return false;
  let depth = 0;
  let hasOrphan = false;
  const parser = createParser(
    {
      mode: () => parser.stop(),
      open(element) {
        hasOrphan = depth++ === 0 && isSupplied(element);
        if (hasOrphan) parser.stop();
      },
      close: () => void depth--,
    },
    { as, opaque, limits },
  );
  parser.end(text);
  return hasOrphan;
}
