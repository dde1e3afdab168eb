import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { balance, clean, cleaner, containing, parseFragment, removeElements, sanitize } from 'tagmend';
import * as core from 'tagmend/core';
import { expect, test } from 'vitest';

const PAGE = `<html><body><a href=/><ul class=menu id=list></ul></a><table><tbody><tr id=row></tr></tbody></table>
  <svg><g id=group></g></svg><form><p id=text></p></form></body></html>`;
const INPUT = '<li>a<a href=/b>b</a><td>c<circle/><form>d</form>';
const USES = [
  (context) => balance(INPUT, { context }),
  (context) => core.balance(INPUT, { context }),
  (context) => balance(INPUT, { context, contain: true, filters: [removeElements('.menu > li')] }),
  (context) => clean(INPUT, { context }),
  (context) => sanitize(INPUT, { context }),
  (context) => balance(INPUT, { filters: [containing(context), cleaner({ context })] }),
];

const find = (node, id) =>
  node.attribs?.id === id ? node : node.children?.map((each) => find(each, id)).find(Boolean);

test.each([
  ['jsdom', new JSDOM(PAGE).window.document],
  ['linkedom', parseHTML(PAGE).document],
])("an element of %s stands for itself and its ancestors, as domhandler's does", (_, document) => {
  const tree = parseFragment(PAGE);
  for (const id of ['list', 'row', 'group', 'text']) {
    for (const use of USES) expect(use(document.getElementById(id)), id).toBe(use(find(tree, id)));
  }
  expect(balance('<td>a', { context: ['table', document.getElementById('row')] })).toBe('<td>a</td>');
  expect(() => balance('a', { context: document })).toThrow(/must be an element/);
});
