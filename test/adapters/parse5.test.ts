import * as parse5 from 'parse5';
import { LimitError } from 'tagmend';
import * as entry from 'tagmend/parse5';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { ADAPTERS, differences, parseWithBoth } from '../support/parse5-entry.js';

const { parse, parseFragment, serialize, defaultTreeAdapter, html } = entry;

const INPUTS = [
  '',
  '<!DOCTYPE html><html lang=en><head><title>a &amp; b</title></head>\r\n<body><p>x</body></html><!--z-->',
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "x"><p><table></table>',
  '\uFEFF<!DOCTYPE html><title>t</title>',
  '<html a=1><body b=2><html a=3 c=4><body d=5 b=6>',
  '<p 2=a 1=b __proto__=c d e= >',
  '<svg viewbox="0" xmlns="s" xmlns:xlink="l" xml:lang=en xlink:foo=1><a xlink:href=u /><clipPath></clippath></svg>',
  '<svg><style><![CDATA[a>b]]></style></svg>a</>b</><![CDATA[c]]>',
  '<template><tr><td>a</template><template><template>b',
  '<?php echo  "a" ?><?x?><?xml version="1.0"?><p><?cut off',
  '<b id=1>a<i>b<p>c</b>d</i>e<p><a>f<a>g',
  '<table>a<b>b<tr><td>c<form></table>d</p></br>',
  '<form><div></form>a</div>',
  '<head></head><link><noscript><p>a</noscript>',
  '<pre>\n\na</pre><textarea>\nb',
  '<frameset><frame></frameset></html>',
  '<td>a<li>b<!-- open',
];

describe.each(Object.entries(ADAPTERS))('the %s adapter', (_, treeAdapter) => {
  describe.each([{}, { sourceCodeLocationInfo: true }, { scriptingEnabled: false }])('with %j', (options) => {
    test.each(INPUTS)('gets what parse5 gives it for %j', (input) => {
      for (const context of [null, ['template'], ['form', 'div'], ['table', 'tbody', 'tr'], ['svg'], ['title']]) {
        const [ours, theirs] = parseWithBoth({ input, context }, { ...options, treeAdapter });
        expect(differences(ours.tree, theirs.tree).map(({ path }) => `${context}: ${path}`)).toEqual([]);
      }
    });
  });
});

test('the comparison sees a changed value, a missing key and a wrong parent', () => {
  const [ours, theirs] = [parse('<p a=1>b'), parse5.parse('<p a=2>b')];
  ours.childNodes[0].childNodes[0].parentNode = ours;
  delete ours.mode;
  expect(differences(ours, theirs).map(({ path }) => path)).toEqual(['mode', 'attrs.0.value', 'parentNode']);
});

describe('parseFragment', () => {
  test('reads as in a template, and supplies no parents', () => {
    expect(serialize(parseFragment('<td>a'))).toBe('<td>a</td>');
    expect(serialize(parseFragment(null, '<li>a', {}))).toBe('<li>a</li>');
  });

  test('takes the encoding of an annotation-xml context', () => {
    const context = defaultTreeAdapter.createElement('annotation-xml', html.NS.MATHML, [
      { name: 'encoding', value: 'text/html' },
    ]);
    expect(parseFragment(context, '<x>', {}).childNodes[0].namespaceURI).toBe(html.NS.HTML);
  });

  test("leaves the context alone, and goes by the adapter's mode rather than its document's", () => {
    const body = parse('<p>quirks').childNodes[0].childNodes[1];
    for (const treeAdapter of [defaultTreeAdapter, { ...defaultTreeAdapter, getDocumentMode: () => 'quirks' }]) {
      const parts = [body, '<p><table>', { treeAdapter }];
      expect(parseFragment(...parts)).toEqual(parse5.parseFragment(...parts));
    }
    expect(serialize(body)).toBe('<p>quirks</p>');
  });
});

describe('hooks', () => {
  function callsOf(parseWith, input) {
    const calls = [];
    const treeAdapter = {
      ...defaultTreeAdapter,
      onItemPush: (item) => calls.push(`push ${item.tagName}`),
      onItemPop: (item, top) => calls.push(`pop ${item.tagName} to ${top?.tagName}`),
      onElementCreated: (item, { formElement, isInTemplate }) =>
        calls.push(`make ${item.tagName} ${formElement?.tagName} ${isInTemplate}`),
    };
    return { tree: parseWith(input, { treeAdapter }), calls };
  }

  test.each([
    '<title>a</title><ul><li>b<br><li><svg><g/></svg></ul></br><div>open',
    '<form><input></form><input><template><p></template><script>a',
  ])('are called as parse5 calls them for %j', (input) => {
    expect(callsOf(parse, input)).toEqual(callsOf(parse5.parse, input));
    expect(callsOf(parseFragment, input)).toEqual(callsOf(parse5.parseFragment, input));
  });

  test('come in the order of the final tree, and know the form of a control that is moved in front of it', () => {
    const input = '<table><form><input></table>';
    const [ours, theirs] = [callsOf(parse, input), callsOf(parse5.parse, input)];
    expect(ours.tree).toEqual(theirs.tree);
    expect(ours.calls.toSorted()).toEqual(theirs.calls.toSorted());
    expect(ours.calls.indexOf('make input form false')).toBeLessThan(ours.calls.indexOf('push table'));
  });
});

describe('onParseError', () => {
  test.each([
    '<p>',
    'a&gtb &gt',
    'a<p b b>',
    'a&#32',
    '<!DOCTYPE html><noscript>a&amp;b</p c>',
    '<!DOCTYPE foo><html><!DOCTYPE html></x><head><head></head><meta>',
    '<!DOCTYPE html><head><noscript><noscript><p>',
    '<!DOCTYPE html><noscript>',
    '<!DOCTYPE html><template><div></template></template><div/><br/><svg/></p a/>',
    '<!DOCTYPE html>\n<a\n b=1 b="2"c=<>a &amp b &bogus; &#0; &#x80 < \0 \x01</><?pi?><!x><!--a--!>',
    '<!DOCTYPE html><p a="&amp b',
    '<!DOCTYPE html><script><!--',
    '<!DOCTYPE html PUBLIC"a"',
  ])("gets parse5's codes and places for %j, and turns locations on", (input) => {
    const [ours, theirs] = parseWithBoth({ input, context: null }, { scriptingEnabled: false }, true);
    expect(theirs.errors).not.toEqual([]);
    expect(ours).toEqual(theirs);
  });
});

describe('options', () => {
  test('scripting is on, and unknown options are ignored', () => {
    const [noscript] = parseFragment('<noscript><b></noscript>', { unheardOf: 1, onParseError: null }).childNodes;
    expect(noscript.childNodes[0].value).toBe('<b>');
  });

  test.runIf(RUNS_SLOW_TESTS)('depth has no limit unless one is given', () => {
    const depthOf = (node) => {
      let depth = 0;
      for (let each = node.childNodes[0]; each !== undefined; each = each.childNodes[0]) depth++;
      return depth;
    };
    const input = '<div>'.repeat(20_000);
    expect(depthOf(parseFragment(input))).toBe(20_000);
    expect(depthOf(parseFragment(input, { sourceCodeLocationInfo: true, limits: { nodes: 1e6 } }))).toBe(20_000);
    expect(depthOf(parseFragment(input, { sourceCodeLocationInfo: true, limits: { depth: 5 } }))).toBe(5);
    expect(depthOf(parseFragment(input, { limits: { depth: 5 } }))).toBe(5);
  });

  test.each(Object.values(ADAPTERS))('the other limits hold', (treeAdapter) => {
    expect(() => parse('<p>a'.repeat(9), { treeAdapter, limits: { nodes: 10 } })).toThrow(LimitError);
  });

  test('a wrong value is named', () => {
    expect(() => parse(undefined)).toThrow('Input must be a string');
    expect(() => parseFragment(undefined)).toThrow('Input must be a string');
    expect(() => parse('', { treeAdapter: {} })).toThrow('"treeAdapter"');
    expect(() => parse('', { onParseError: 1 })).toThrow('"onParseError"');
    expect(() => parse('', { limits: { depth: 0 } })).toThrow('limits.depth');
  });
});

test('a long run of text is one node', () => {
  const input = `${'a'.repeat(70_000)}</x>b`;
  for (const treeAdapter of Object.values(ADAPTERS)) {
    const [ours, theirs] = parseWithBoth({ input, context: null }, { treeAdapter });
    expect(differences(ours.tree, theirs.tree)).toEqual([]);
  }
});

test("a select has the standard's content, with locations too", () => {
  const input = '<select><button><selectedcontent></selectedcontent></button><option><b>a</b></option></select>';
  for (const sourceCodeLocationInfo of [false, true]) {
    const tree = parseFragment(input, { sourceCodeLocationInfo });
    expect(serialize(tree)).toBe(input.replace('<selectedcontent>', '$&<b>a</b>'));
    const [button, option] = tree.childNodes[0].childNodes;
    expect(button.childNodes[0].childNodes[0]).not.toBe(option.childNodes[0]);
  }
});

test("all of parse5's exports are there", () => {
  const missing = Object.keys(parse5).filter((name) => !(name in entry));
  expect(missing).toEqual([]);
});
