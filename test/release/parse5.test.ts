import {
  defaultTreeAdapter,
  ErrorCodes,
  foreignContent,
  html,
  parse,
  parseFragment,
  serialize,
  serializeOuter,
  Token,
} from 'tagmend/parse5';
import { describe, expect, test, vi } from 'vitest';

test('parse and parseFragment', () => {
  expect(serialize(parse('<p>a<p>b'))).toBe('<html><head></head><body><p>a</p><p>b</p></body></html>');
  expect(serialize(parseFragment('<td>a'))).toBe('<td>a</td>');
  const context = defaultTreeAdapter.createElement('tbody', html.NS.HTML, []);
  expect(serialize(parseFragment(context, '<td>a', {}))).toBe('<tr><td>a</td></tr>');
  expect(serialize(parseFragment(null, '<td>a', {}))).toBe('<td>a</td>');
});

describe.each([
  ['parse', (input, options) => parse(input, options).childNodes[0].childNodes[1].childNodes[0]],
  ['parseFragment', (input, options) => parseFragment(input, options).childNodes[0]],
])('%s', (_, firstOf) => {
  test('treeAdapter', () => {
    const createElement = (...values) => ({ ...defaultTreeAdapter.createElement(...values), isOwn: true });
    const treeAdapter = { ...defaultTreeAdapter, createElement };
    expect(firstOf('<p>', { treeAdapter })).toMatchObject({ tagName: 'p', isOwn: true });
  });

  test.each([
    [true, '#text'],
    [false, 'b'],
  ])('scriptingEnabled: %s', (scriptingEnabled, nodeName) => {
    const [noscript] = firstOf('<p><noscript><b></b></noscript>', { scriptingEnabled }).childNodes;
    expect(noscript.childNodes).toMatchObject([{ nodeName }]);
  });

  test('sourceCodeLocationInfo', () => {
    const { sourceCodeLocation } = firstOf('<p>a</p>', { sourceCodeLocationInfo: true });
    expect(sourceCodeLocation).toMatchObject({ startOffset: 0, endOffset: 8, endTag: { startOffset: 4 } });
  });

  test('onParseError', () => {
    const onParseError = vi.fn();
    firstOf('<p a=1 a=2>', { onParseError });
    expect(onParseError).toHaveBeenCalledWith(expect.objectContaining({ code: 'duplicate-attribute', startCol: 9 }));
  });

  test('limits', () => {
    expect(() => firstOf('<p a b>', { limits: { attributes: 1 } })).toThrow(/limits\.attributes/);
  });
});

test('serialize and serializeOuter', () => {
  const [noscript] = parseFragment('<noscript><b></noscript>').childNodes;
  const options = { treeAdapter: defaultTreeAdapter, scriptingEnabled: false };
  expect(serializeOuter(noscript)).toBe('<noscript><b></noscript>');
  expect(serializeOuter(noscript, options)).toBe('<noscript>&lt;b&gt;</noscript>');
  expect(serialize(noscript, options)).toBe('&lt;b&gt;');
});

test("parse5's tables", () => {
  expect(ErrorCodes.duplicateAttribute).toBe('duplicate-attribute');
  expect(html.NS.SVG).toBe('http://www.w3.org/2000/svg');
  expect(foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get('clippath')).toBe('clipPath');
  expect(Token.getTokenAttr({ attrs: [{ name: 'id', value: 'a' }] }, 'id')).toBe('a');
});
