import { createParser, dropComments, normalizeAttributes, setDoctype, stripScriptWrappers } from 'tagmend';
import { describe, expect, test } from 'vitest';

describe('all together', () => {
  const filters = [dropComments(), setDoctype({ override: true }), stripScriptWrappers(), normalizeAttributes()];
  const input = '<!doctype x><style><!--a--></style><p id=" b">c<?d e?>';

  test('events keep their locations, and close with the record they opened', () => {
    const open = [];
    const seen = [];
    const note = (...event) => seen.push(input.slice(event.at(-1).startOffset, event.at(-1).endOffset));
    const handler = {
      open: (element) => open.push(element),
      close: (element) => expect(element).toBe(open.pop()),
      text: note,
      doctype: note,
      instruction: note,
    };
    createParser(handler, { filters, positions: true, names: 'upper' }).end(input);
    expect(seen).toEqual(['<!doctype x>', '<!--a-->', 'c', '<?d e?>']);
  });

  test('without positions, no event gets a further argument', () => {
    const counts = [];
    const count = (...event) => counts.push(event.length);
    createParser({ text: count, doctype: count }, { filters }).end(input);
    expect(counts).toEqual([1, 1, 1]);
  });
});
