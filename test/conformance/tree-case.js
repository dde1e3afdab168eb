import * as tagmend from 'tagmend';
import { browserOptions, describeCase } from '../support/contexts.js';
import { recordEvents } from '../support/events.js';
import { tagmendTree } from '../support/trees.js';
import { check, expectSame } from './check.js';

/** Checks a case of a .dat file: its tree, and that its events are the same when it comes a character at a time. */
export function checkTreeCase(file, testCase) {
  const { number, input, tree } = testCase;
  return check(`${file} ${number}: ${describeCase(testCase)}`, () => {
    for (const scripting of testCase.scripting === undefined ? [false, true] : [testCase.scripting]) {
      const variant = { ...testCase, scripting };
      expectSame(`tree, scripting ${scripting}`, tagmendTree(tagmend, variant), tree);
      const eventsOf = (chunks) => recordEvents(tagmend, chunks, browserOptions(variant));
      expectSame(`events by the character, scripting ${scripting}`, eventsOf(input.split('')), eventsOf([input]));
    }
  });
}
