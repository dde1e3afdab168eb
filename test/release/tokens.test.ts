import { balance, createBalancer, createTokenizer } from 'tagmend';
import { expect, test, vi } from 'vitest';

const opaque = [['{{', '}}']];
const INPUT = '<!DOCTYPE html><P id=a>b<br/><!--c--><?d e?>{{f}}</i>';

/** `[method, its first arguments, the event that a balancer makes of it, and that one's]` */
const TOKENS = [
  ['doctype', [{ name: 'html', publicId: null, systemId: null }], 'doctype', [{ name: 'html' }]],
  ['startTag', ['p', { id: 'a' }, false], 'open', [{ name: 'p', attribs: { id: 'a' } }]],
  ['text', ['b'], 'text', ['b']],
  ['comment', ['c'], 'comment', ['c']],
  ['instruction', ['d', 'e'], 'instruction', ['d', 'e']],
  ['opaque', ['{{f}}'], 'opaque', ['{{f}}']],
  ['endTag', ['i'], null, []],
  ['end', [], 'end', []],
];

test.each(TOKENS)('a tokenizer and a token filter get %s', (name, values) => {
  const [alone, filtering] = [vi.fn(), vi.fn()];
  createTokenizer({ [name]: alone }, { opaque }).end(INPUT);
  balance(INPUT, { opaque, tokenFilters: [() => ({ [name]: filtering })] });
  for (const { mock } of [alone, filtering]) expect(mock.calls[0].slice(0, values.length)).toMatchObject(values);
});

test.each(TOKENS.filter(([, , event]) => event))('a balancer takes %s', (name, values, event, expected) => {
  const method = vi.fn();
  const balancer = createBalancer({ [event]: method }, { as: name === 'doctype' ? 'document' : 'fragment', opaque });
  balancer[name](...values);
  if (name !== 'end') balancer.end();
  expect(method.mock.calls[0].slice(0, expected.length)).toMatchObject(expected);
});

test("a balancer's endTag closes its element", () => {
  const seen = [];
  const balancer = createBalancer({ close: ({ name }) => seen.push(name), text: (data) => seen.push(data) });
  balancer.startTag('b', {}, false);
  balancer.endTag('b');
  balancer.text('after');
  balancer.end();
  expect(seen).toEqual(['b', 'after']);
});

test('a tokenizer takes chunks, tells of "/>", and stops', () => {
  const tags = [];
  const tokenizer = createTokenizer({ startTag: (name, _, selfClosing) => tags.push([name, selfClosing]) });
  tokenizer.write('<td><b');
  tokenizer.write('r/>');
  tokenizer.stop();
  tokenizer.write('<p>');
  expect(tags).toEqual([
    ['td', false],
    ['br', true],
  ]);
});

test('a malformed doctype has forceQuirks', () => {
  const doctype = vi.fn();
  createTokenizer({ doctype }).end('<!DOCTYPE>');
  expect(doctype.mock.calls[0][0]).toMatchObject({ forceQuirks: true });
});

const including = (markup) => (next) => ({
  startTag: (name, ...rest) => (name === 'include' ? next.write(markup) : next.startTag(name, ...rest)),
});

test('a token filter writes more markup', () => {
  expect(balance('<ol><include></ol>', { tokenFilters: [including('<li>a')] })).toBe('<ol><li>a</li></ol>');
});

test('writes that never end are a LimitError', () => {
  const error = expect.objectContaining({ name: 'LimitError', limit: 'writeDepth' });
  expect(() => balance('<include>', { tokenFilters: [including('<include>')] })).toThrow(error);
});
