import { load } from 'cheerio';
import { selectOne } from 'css-select';
import { parseDocument as parseLoosely } from 'htmlparser2';
import { balance, createParser, parseDocument, parseFragment } from 'tagmend';
import { describe, expect, test } from 'vitest';

describe('wrong arguments', () => {
  test.each([
    [{ contxt: 'p' }, 'contxt'],
    [{ toString: 1 }, 'toString'],
    [{ as: 'page' }, '"as"'],
    [{ scripting: 'yes' }, '"scripting"'],
    [{ synthesizeParents: null }, '"synthesizeParents"'],
    [{ filters: [1] }, '"filters[0]"'],
    [{ filters: [() => undefined] }, '"filters[0]"'],
    [{ context: '<p>' }, '"context"'],
    [{ context: ['p', 3] }, '"context[1]"'],
    [{ context: {} }, '"context.name"'],
    [{ context: { name: 'p', namespace: 'xul' } }, '"context.namespace"'],
    [{ context: 'p', as: 'document' }, '"context"'],
    [null, 'Options'],
  ])('%j is refused by name', (options, name) => {
    expect(() => balance('x', options)).toThrow(TypeError);
    expect(() => balance('x', options)).toThrow(name);
  });

  test('input, handler and use after the end', () => {
    expect(() => parseFragment(undefined)).toThrow(TypeError);
    expect(() => parseDocument('x', { as: 'fragment' })).toThrow('"as"');
    expect(() => createParser(undefined)).toThrow(TypeError);
    const parser = createParser({});
    parser.end();
    expect(() => parser.write('x')).toThrow('ended');
  });
});

describe('document or fragment', () => {
  test.each(['<html>', '<HEAD>', '<body>', '<frameset>', '<!doctype html>', ' <!--c-->\n<?xml version="1.0"?><html>'])(
    '%j is a document',
    (input) => expect(balance(input)).toContain('<html>'),
  );

  test.each(['<title>a</title>', 'x<html>', '<htmlx>', '</p><body>', ''])('%j is a fragment', (input) =>
    expect(balance(input)).not.toContain('<html>'),
  );

  test('a fragment keeps what came before the decision', () => {
    expect(balance(' <!--c--> <p>')).toBe(' <!--c--> <p></p>');
    expect(balance('<body>x', { context: 'div' })).toBe('x');
  });
});

describe('context', () => {
  const page = '<form><ul><li><p id=text></p><svg><g id=shape></g></svg></li></ul></form>';

  test.each([
    ['tagmend', parseFragment(page)],
    ['htmlparser2', parseLoosely(page)],
    ['cheerio', load(page).root()[0]],
  ])('an element from %s brings its ancestors', (_, root) => {
    expect(balance('<form><li>a', { context: selectOne('#text', root) })).toBe('<li>a</li>');
    expect(balance('<clippath/>a', { context: selectOne('#shape', root) })).toBe('<clipPath></clipPath>a');
  });

  test('attributes decide whether annotation-xml holds HTML', () => {
    const context = (attribs) => ['math', { name: 'annotation-xml', attribs }];
    expect(balance('<x/>a', { context: context({}) })).toBe('<x></x>a');
    expect(balance('<x/>a', { context: context({ encoding: 'text/html' }) })).toBe('<x>a</x>');
  });

  test('raw text stays raw', () => {
    expect(balance('a<b</script>', { context: 'script' })).toBe('a<b</script>');
    expect(balance('<noscript><b>&amp;</noscript>', { scripting: true })).toBe('<noscript><b>&amp;</noscript>');
  });
});

describe('filters', () => {
  const append = (suffix) => (next) => ({ text: (data) => next.text(data + suffix) });

  test('run first to last, and pass on what they do not handle', () => {
    expect(balance('<p>a<!--c-->', { filters: [append('1'), append('2')] })).toBe('<p>a12<!--c--></p>');
  });

  test('may spread the next handler', () => {
    const filters = [(next) => ({ ...next, comment() {} })];
    expect(parseFragment('a<!--c-->b', { filters }).children.map((node) => node.data)).toEqual(['ab']);
  });

  test('may edit attributes without that reaching reopened elements twice', () => {
    const prefix = (next) => ({
      open(element) {
        if (element.name === 'a') element.attribs.href = `/x${element.attribs.href}`;
        next.open(element);
      },
    });
    expect(balance('<p><a href=/1>a<p>b', { filters: [prefix] })).toBe(
      '<p><a href="/x/1">a</a></p><p><a href="/x/1">b</a></p>',
    );
  });
});
