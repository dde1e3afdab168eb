// A reversed list counts down from the number of its items, which is known only at its end. This gives it `start`.

import { Hiding, hidingOf } from '../../html/hidden.js';
import { findAll } from '../support/held-tree.js';
import { integerIn } from '../support/list-markers.js';
import { copyOf } from '../support/vocabulary.js';
import { ANY_VALUE, type SubtreeRule } from './rule.js';

function reversedLists(skipsHidden: boolean): SubtreeRule {
  return {
    producer: 'reversed-lists',
    trigger: {
      attributes: { reversed: ANY_VALUE },
      matches: ({ name, attribs }) => name === 'ol' && integerIn(attribs.start) === undefined,
    },
    subtree(held) {
      const list = held.element;
      const isGone = ({ name, attribs }: typeof list): boolean =>
        skipsHidden && hidingOf(name, attribs) === Hiding.Gone;
      const parts = findAll(
        held,
        (inner) => inner !== list && (/^(?:li|ol|ul|menu)$/.test(inner.name) || isGone(inner)),
      );
      const items = parts.filter(({ element }) => element.name === 'li' && !isGone(element));
      if (items.length > 0) held.element = copyOf(list, 'ol', { ...list.attribs, start: String(items.length) });
      return [held];
    },
  };
}

export const REVERSED_LISTS = /* @__PURE__ */ reversedLists(false);

/** For a list of rules that leaves hiding to the writer. */
export const REVERSED_LISTS_OF_SHOWN_ITEMS = /* @__PURE__ */ reversedLists(true);
