import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { LimitError, parseFragment, renameElements, sanitizer } from 'tagmend';
import { parseInto } from 'tagmend/dom';
import { describe, expect, test } from 'vitest';

const PAGE = '<!doctype html><html><head></head><body></body></html>';
const SVG = 'http://www.w3.org/2000/svg';
const jsdom = (options = {}) => new JSDOM(PAGE, options).window.document;
const linkedom = () => parseHTML(PAGE).document;

describe.each([
  ['jsdom', jsdom],
  ['linkedom', linkedom],
])('in %s', (_, createDocument) => {
  const document = createDocument();
  const into = (input, options?) => parseInto(document.createElement('div'), input, options);

  test('appends repaired nodes of the target’s document', () => {
    const target = into('<p>old');
    expect(parseInto(target, '<td a=1 b=2>x<b>y</td>z<!--c-->')).toBe(target);
    expect(target.innerHTML).toBe(
      '<p>old</p><table><tbody><tr><td a="1" b="2">x<b>y</b></td></tr></tbody></table>z<!--c-->',
    );
    expect(target.querySelector('b').ownerDocument).toBe(document);
  });

  test('a document takes a whole page, in place of what it had', () => {
    const target = createDocument();
    const page = '<!DOCTYPE html PUBLIC "a" "b"><!--c--><html lang=en><title>t</title><p>x<html dir=rtl><body class=b>';
    expect(parseInto(target, page)).toBe(target);
    expect([target.doctype.name, target.doctype.publicId, target.doctype.systemId]).toEqual(['html', 'a', 'b']);
    expect(['lang', 'dir'].map((name) => target.documentElement.getAttribute(name))).toEqual(['en', 'rtl']);
    expect([target.title, target.body.outerHTML]).toEqual(['t', '<body class="b"><p>x</p></body>']);
    expect(() => parseInto(target, '<p a b>', { limits: { attributes: 1 } })).toThrow(LimitError);
    expect(() => parseInto(target, '<p>', { context: 'td' })).toThrow(/"context" is for fragments/);
    expect(target.title).toBe('t');
    expect(parseInto(target, 'a').documentElement.outerHTML).toBe('<html><head></head><body>a</body></html>');
  });

  test('takes the context from the target and its ancestors', () => {
    expect(parseInto(into('<tr>').querySelector('tr'), '<td>a').innerHTML).toBe('<td>a</td>');
    expect(parseInto(into('<ul><div>').querySelector('div div, ul div'), '<li>a').innerHTML).toBe('<li>a</li>');
    expect(parseInto(into('<form><p>').querySelector('p'), '<form>a').innerHTML).toBe('a');
    expect(parseInto(into('<svg><g>').querySelector('g'), '<a/>').firstChild.namespaceURI).toBe(SVG);
    expect(parseInto(document.createElement('textarea'), '<b>').textContent).toBe('<b>');
  });

  test('takes a context for a fragment, by name or as a live element', () => {
    const first = (options?) => parseInto(document.createDocumentFragment(), '<td>a', options).firstChild.localName;
    expect(first()).toBe('table');
    expect(first({ context: ['table', 'tbody'] })).toBe('tr');
    expect(first({ context: document.createElement('tr') })).toBe('td');
  });

  test('sees a list, but no form, from inside a shadow tree', () => {
    const root = into('<form><ul><span>').querySelector('span').attachShadow({ mode: 'open' });
    expect(parseInto(root, '<li>a').firstChild.localName).toBe('li');
    expect(parseInto(root.firstChild, '<form>b').innerHTML).toBe('a<form>b</form>');
  });

  test('gives templates their content', () => {
    const template = into('<template><td>a</template>').firstChild;
    parseInto(template, '<td>b');
    expect(Array.from(template.content.childNodes, (cell) => cell.outerHTML)).toEqual(['<td>a</td>', '<td>b</td>']);
    expect(template.outerHTML).toBe('<template><td>a</td><td>b</td></template>');
  });

  test.each(['o:p', 'a@b', 'a"b', 'a:b:c', 'xmlns', 'x:script'])('keeps the element name %s', (name) => {
    const target = into(`<${name}>a</${name}><svg><${name}>b`);
    const names = (element) => [element.localName, element.namespaceURI, element.textContent];
    expect(names(target.firstChild)).toEqual([name, 'http://www.w3.org/1999/xhtml', 'a']);
    expect(names(target.lastChild.firstChild)).toEqual([name, SVG, 'b']);
  });

  test.each(['@click', 'a"b', '=a', '[(x)]', '1', '__proto__', 'x:y'])('keeps the attribute name %s', (name) => {
    const { attributes } = into(`<p a ${name}="<&quot;" z>`.replace('a =', 'a="" =')).firstChild;
    expect(Array.from(attributes, (each) => `${each.name} ${each.value}`)).toEqual(['a ', `${name} <"`, 'z ']);
  });

  test('keeps an instruction as a comment', () => {
    expect(into('a<?php b?>c').innerHTML).toBe('a<!--?php b?-->c');
  });

  test('adds the attributes of a second body tag', () => {
    const { lastChild } = parseInto(document.createElement('html'), '<body a=1><p><body a=2 @b=3>');
    expect([lastChild.getAttribute('a'), lastChild.getAttribute('@b')]).toEqual(['1', '3']);
  });

  test('takes bytes and filters', () => {
    expect(into(Uint8Array.of(0x80), { encoding: 'windows-1252' }).textContent).toBe('€');
    expect(into('<p onclick=a()>b<script>c', { filters: [sanitizer()] }).innerHTML).toBe('<p>b</p>');
  });

  test('leaves the target unchanged at a limit', () => {
    const target = into('a');
    expect(() => parseInto(target, '<p>b<p>c', { limits: { nodes: 3 } })).toThrow(LimitError);
    expect(target.innerHTML).toBe('a');
  });

  test('names a wrong target or option', () => {
    for (const target of [null, 'div', {}, document.createTextNode(''), parseFragment('<p>').firstChild]) {
      expect(() => parseInto(target, '')).toThrow('The target must be an element');
    }
    expect(() => parseInto(document.createElement('script'), 'a()')).toThrow('script');
    expect(() => into('', { xml: true })).toThrow('"xml"');
    expect(() => into('', { context: 5 })).toThrow('"context"');
    expect(() => into('', null)).toThrow('Options must be an object');
  });
});

describe('in jsdom alone', () => {
  test('gives foreign elements and attributes their namespaces', () => {
    const input =
      '<svg xmlns=a viewbox=b xlink:href=c href=d xml:lang=e><foreignobject><p xml:lang=f></p></svg><math><mi>';
    const names = (root) =>
      Array.from(root.querySelectorAll('*'), (element) =>
        [element, ...element.attributes].map(({ namespaceURI, prefix, localName }) => [
          namespaceURI,
          prefix,
          localName,
        ]),
      );
    const { body } = jsdom();
    body.innerHTML = input;
    expect(names(parseInto(jsdom().body, input))).toEqual(names(body));
  });

  test('knows a template’s content from another fragment', () => {
    const { content } = jsdom().createElement('template');
    expect(parseInto(content, '<td>a').firstChild.localName).toBe('td');
  });

  test('parses HTML into an XML document', () => {
    const { documentElement } = new JSDOM('<feed/>', { contentType: 'application/xml' }).window.document;
    const { firstChild } = parseInto(documentElement, '<o:p @a=b>');
    expect([firstChild.localName, firstChild.getAttribute('@a')]).toEqual(['o:p', 'b']);
  });

  test('reports names that no route accepts, and keeps the text', () => {
    const spoil = (next) => ({ open: (element) => next.open({ ...element, ...SPOILED[element.name] }) });
    const SPOILED = { b: { name: 'a b' }, i: { attribs: { 'c><img': '' } } };
    const repairs = [];
    const body = parseInto(jsdom().body, '<b>x</b><i>y</i>', {
      filters: [spoil],
      onRepair: (each) => repairs.push(each),
    });
    expect(body.innerHTML).toBe('x<i>y</i>');
    expect(repairs).toMatchObject([
      { code: 'refused-element', name: 'a b', offset: 0 },
      { code: 'refused-attribute', name: 'i', offset: 8, message: expect.stringContaining('c><img') },
    ]);
  });

  test('runs no script: connected, inserted later, cloned or renamed', () => {
    const document = jsdom({ runScripts: 'dangerously' });
    const { body, defaultView: window } = document;
    const script = '<script>window.runs++</script>';
    const input = `${script}<div>${script}</div><svg>${script}</svg><template>${script}</template>`;
    window.runs = 0;
    parseInto(body, input);
    body.append(parseInto(document.createDocumentFragment(), input));
    body.append(body.cloneNode(true), document.importNode(body.querySelector('template').content, true));
    parseInto(body, '<b>window.runs++</b>', { filters: [renameElements('b', 'script')] });
    expect(window.runs).toBe(0);
    expect(body.firstChild.outerHTML).toBe(script);

    body.append(Object.assign(document.createElement('script'), { text: 'window.runs++' }));
    expect(window.runs).toBe(1);
  });
});

test("a page replaces linkedom's doctype", () => {
  const { document } = parseHTML('<!doctype old><html></html>');
  expect(String(parseInto(document, '<!doctype html>'))).toBe('<!DOCTYPE html><html><head></head><body></body></html>');
});
