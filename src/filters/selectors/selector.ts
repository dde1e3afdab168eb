import type { ElementRecord } from '../../model/events.js';
import { describe } from '../../model/options/validators.js';
import { CREATE_MATCHER, type ElementTest } from '../element-match.js';
import { compileSelector } from './compile.js';

/**
 * Makes a CSS selector into a match for `parseEach` and the element filters. Elements are matched as they open, so one
 * that looks ahead, such as `:has()` or `:last-child`, is a `TypeError`.
 */
export function selector(css: string): (element: ElementRecord) => boolean {
  if (typeof css !== 'string') throw new TypeError(`selector needs a string, not ${describe(css)}`);
  const { createMatcher, looksBack } = compileSelector(css);
  const test: ElementTest = (element) => {
    if (!looksBack) return createMatcher().open(element);
    throw new TypeError(
      `The selector ${describe(css)} depends on other elements. Pass it as the match, rather than call it`,
    );
  };
  test[CREATE_MATCHER] = createMatcher;
  return test;
}
