// Comments and tracked changes are about a document and no part of it. The text is taken as if all were accepted.

import { isElement } from '../../support/held-tree.js';
import { DROP, type Rule } from '../rule.js';

const producer = 'review-marks';

export const REVIEW_MARKS: readonly Rule[] = [
  {
    producer,
    trigger: {
      attributes: {
        class: /mso(?:comanchor|comoff|comtxt|Del)\b|TrackChangeTextDeletion/,
        style: /mso-(?:element|special-character)\s*:\s*comment/,
      },
    },
    element: () => DROP,
  },
  {
    producer,
    trigger: { attributes: { class: /^msoIns$/ }, matches: ({ name }) => name === 'span' },
    subtree: ({ children }) =>
      children.flatMap((child) => (isElement(child) && child.element.name === 'ins' ? child.children : child)),
  },
  // LibreOffice has a cell's comment in the element after its indicator.
  {
    producer,
    trigger: { attributes: { class: /^comment-indicator$/ } },
    takesSibling: (next) => (typeof next === 'string' ? next.trim() === '' : next.name === 'comment'),
    subtree: (indicator, _ancestors, siblings) => [indicator, ...siblings.filter((node) => !isElement(node))],
  },
];
