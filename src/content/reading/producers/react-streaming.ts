// React's server sends the slow parts of a page last, hidden, each with a script that moves it into view.

import type { ElementRecord } from '../../../model/events.js';
import { copyOf } from '../../support/vocabulary.js';
import { ANY_VALUE, type ElementRule } from '../rule.js';

const SEGMENT_ID = /S:[\da-f]{1,8}$/;

export function isSegment({ attribs }: ElementRecord): boolean {
  return attribs.hidden !== undefined && SEGMENT_ID.test(attribs.id ?? '');
}

export const REACT_STREAMING: ElementRule = {
  producer: 'react-streaming',
  trigger: {
    attributes: { hidden: ANY_VALUE },
    matches: (element) => (element.name === 'div' || element.name === 'table') && isSegment(element),
  },
  element(segment) {
    const { hidden: _hidden, id: _id, ...attribs } = segment.attribs;
    return copyOf(segment, segment.name, attribs);
  },
};
