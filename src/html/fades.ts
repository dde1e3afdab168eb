// What is transparent and set to move is about to fade in.

import { styleReader } from './style.js';

const SOME_TIME = /(?:^|[\s,])(?=[\d.]{0,9}[1-9])[\d.]+m?s\b|var\(/;
const NO_PROPERTY = /^(?:[-\d.]|ease|linear|step|cubic|normal$|allow-discrete$|var$|$)/;
const NO_MOTION = /(?:^|\s)none(?:\s|$)|^(?:auto|initial|unset|revert)?$/;

const transitionOf = /* @__PURE__ */ styleReader('transition');
const transitionPropertyOf = /* @__PURE__ */ styleReader('transition(?:-property)?', (value, property) =>
  property === 'transition' ? '' : value,
);
const durationOf = /* @__PURE__ */ styleReader('transition(?:-duration)?', (value, property) =>
  property === 'transition' ? '' : value,
);
const delayOf = /* @__PURE__ */ styleReader('(?:transition|animation)-delay');
const animationOf = /* @__PURE__ */ styleReader('animation(?:-name)?');
const transformOf = /* @__PURE__ */ styleReader('transform');
const willChangeOf = /* @__PURE__ */ styleReader('will-change');

/** Whether one transition of a list is for `opacity`, as one that names no property is. */
function coversOpacity(transition: string): boolean {
  const words = transition.replace(/\([^()]*\)/g, '').split(/\s+/);
  return words.every((word) => word === 'all' || word === 'opacity' || NO_PROPERTY.test(word));
}

function hasTransition(style: string): boolean {
  const transitions = transitionOf(style).split(/,(?!\s*[-\d.]+\s*[,)]|\s*(?:start|end|jump))/);
  const properties = transitionPropertyOf(style);
  const duration = durationOf(style);
  if (properties !== '' && !properties.split(',').some(coversOpacity)) return false;
  // A style sheet may give the duration.
  if (duration === '' && properties !== '') return true;
  return transitions.some((each) => (properties !== '' || coversOpacity(each)) && SOME_TIME.test(duration || each));
}

export function fadesIn(style: string, classes = ''): boolean {
  return (
    // Framer's script starts its fades from `transform: none`.
    (classes.includes('framer-') && transformOf(style) !== '') ||
    hasTransition(style) ||
    SOME_TIME.test(delayOf(style)) ||
    // An animation's fill mode may be `none` too, but then it takes time.
    !NO_MOTION.test(animationOf(style)) ||
    SOME_TIME.test(animationOf(style)) ||
    !NO_MOTION.test(transformOf(style)) ||
    /opacity|transform/.test(willChangeOf(style))
  );
}
