import { load } from 'cheerio';
import { selectAll } from 'css-select';
import render from 'dom-serializer';
import { Comment, Document, Element, ProcessingInstruction, Text } from 'domhandler';
import { textContent } from 'domutils';
import { balance, parseDocument, parseFragment } from 'tagmend';
import { expect, test } from 'vitest';

const HTML = 'http://www.w3.org/1999/xhtml';

test.each(['p', 'script', 'style'])("a %s and its text have exactly the fields of domhandler's own", (name) => {
  const root = parseFragment(`<${name} id=a>x</${name}>`);
  const [element] = root.children;
  const ownElement = Object.assign(new Element(name, { id: 'a' }, element.children), { parent: root, namespace: HTML });
  const ownText = Object.assign(new Text('x'), { parent: element });
  for (const [ours, own] of [
    [element, ownElement],
    [element.children[0], ownText],
  ]) {
    expect(Object.getPrototypeOf(ours)).toBe(Object.getPrototypeOf(own));
    expect(Object.entries(ours)).toEqual(Object.entries(own));
  }
});

test('siblings are linked both ways', () => {
  const { children } = parseFragment('a<b></b><!--c--><?d?>e');
  expect(children.map((node) => node.constructor)).toEqual([Text, Element, Comment, ProcessingInstruction, Text]);
  for (const [index, node] of children.entries()) {
    expect(node.prev).toBe(children[index - 1] ?? null);
    expect(node.next).toBe(children[index + 1] ?? null);
  }
});

test('doctypes, instructions, templates and foreign attributes', () => {
  const root = parseDocument('<!doctype html public "p"><?php a?><template>t</template><svg xlink:href=a href=b>');
  const [doctype, instruction] = root.children;
  expect(root['x-mode']).toBe('no-quirks');
  expect(parseDocument('x')['x-mode']).toBe('quirks');
  expect(doctype).toMatchObject({ name: '!doctype', 'x-name': 'html', 'x-publicId': 'p', 'x-systemId': '' });
  expect(instruction).toMatchObject({ name: '?php', data: '?php a?' });
  const [template, svg] = selectAll('template, svg', root);
  expect(template.children.map((node) => node.constructor)).toEqual([Document]);
  expect(textContent(template.children[0])).toBe('t');
  expect(svg.attribs).toEqual({ 'xlink:href': 'a', href: 'b' });
});

test('other libraries take the tree', () => {
  expect(render(parseFragment('<li class=a>x'))).toBe('<ul><li class="a">x</li></ul>');
  expect(load(parseDocument('<p>a<p>b'))('p + p').text()).toBe('b');
});

test('a reopened element has attributes of its own', () => {
  const [first, second] = selectAll('b', parseFragment('<p><b id=a>x<p>y'));
  expect(second.attribs).toEqual(first.attribs);
  expect(second.attribs).not.toBe(first.attribs);
});

test('attributes named by numbers are written in their place', () => {
  expect(balance('<p><b z 2013 a 1>x<p>y')).toBe(
    '<p><b z="" 2013="" a="" 1="">x</b></p><p><b z="" 2013="" a="" 1="">y</b></p>',
  );
});

test('a reopened element does not take attributes from Object.prototype', () => {
  Object.prototype.stray = '1';
  let names = [];
  try {
    names = Object.keys(parseFragment('<p><b id=a>1<p>2').lastChild.firstChild.attribs);
  } finally {
    delete Object.prototype.stray;
  }
  expect(names).toEqual(['id']);
});
