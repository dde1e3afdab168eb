import { balance, createParser, editAttributes, removeElements, renameElements, unwrapElements } from 'tagmend';
import { describe, expect, test } from 'vitest';

describe('the general filters', () => {
  const noIds = editAttributes((name, value) => (name === 'id' ? null : name === 'a' ? `${value}!` : undefined));

  test.each([
    [removeElements('B'), 'a<b>x<b>x</b><!--x--></b>c', 'ac'],
    [removeElements(({ attribs }) => 'id' in attribs), '<i id>x</i><i>a</i>', '<i>a</i>'],
    [unwrapElements(['b', 'script']), '<b><i>a</i></b><script><u></script>', '<i>a</i>&lt;u&gt;'],
    [renameElements('b', 'strong'), '<b id="a">c</b>', '<strong id="a">c</strong>'],
    [noIds, '<i id="x" a="b" c="d">e</i>', '<i a="b!" c="d">e</i>'],
  ])('%#: %o on %j', (filter, input, output) => {
    for (const preserve of [false, true]) expect(balance(input, { filters: [filter], preserve })).toBe(output);
  });

  test('late attributes follow their element', () => {
    const through = (...filters) => balance('<body><p>x<body id=x a=b>', { filters });
    expect(through(noIds, noIds)).toBe('<html><head></head><body a="b!!"><p>x</p></body></html>');
    expect(through(removeElements('p'))).toBe('<html><head></head><body id="x" a="b"></body></html>');
    expect(through(unwrapElements('body'))).toBe('<html><head></head><p>x</p></html>');
  });

  test('close gets the record of open, with its location', () => {
    const seen = [];
    const note = (element) => seen.push(element);
    createParser({ open: note, close: note }, { filters: [renameElements('b', 'i'), noIds], positions: true }).end(
      '<b>a</b>',
    );
    expect(seen[1]).toBe(seen[0]);
    expect(seen[1]).toMatchObject({ name: 'i', location: { endOffset: 8 } });
  });

  test('arguments are checked', () => {
    expect(() => removeElements('')).toThrow(/removeElements needs/);
    expect(() => unwrapElements([1])).toThrow(/unwrapElements needs/);
    expect(() => renameElements('a', 'b>')).toThrow(/new name/);
    expect(() => editAttributes({})).toThrow(/needs a function/);
    expect(() => balance('<a b>', { filters: [editAttributes(() => false)] })).toThrow(/string or null/);
  });
});
