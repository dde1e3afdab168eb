import { parseHTML } from 'linkedom';
import { parseInto } from 'tagmend/dom';
import { expect, test } from 'vitest';

const { document } = parseHTML('<html><body></body></html>');

test('parseInto appends to its target, which is the context, and returns it', () => {
  const row = document.createElement('tr');
  expect(parseInto(row, '<td>a')).toBe(row);
  expect(parseInto(row, '<td>b', { ignoreOutsideContent: true }).innerHTML).toBe('<td>a</td><td>b</td>');
});

test('its context may be a live element', () => {
  const context = document.createElement('tr');
  expect(parseInto(document.createDocumentFragment(), '<td>a', { context }).firstChild.localName).toBe('td');
});
