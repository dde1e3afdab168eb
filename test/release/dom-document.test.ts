import { parseHTML } from 'linkedom';
import { parseInto } from 'tagmend/dom';
import { expect, test } from 'vitest';

test('a Document takes a whole page, in place of what it had', () => {
  const { document } = parseHTML('<!DOCTYPE html><html><body>old</body></html>');
  expect(parseInto(document, '<!DOCTYPE html><html lang=en><title>a</title><p>b')).toBe(document);
  expect([document.doctype.name, document.documentElement.lang, document.title]).toEqual(['html', 'en', 'a']);
  expect(document.body.innerHTML).toBe('<p>b</p>');
});
