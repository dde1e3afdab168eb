import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { LimitError, removeElements, sanitizer } from 'tagmend';
import { parseInto } from 'tagmend/dom';
import { streamInto } from 'tagmend/live';
import { expect, test } from 'vitest';
import { caseCount, RUNS_SLOW_TESTS } from '../support/case-count.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';

const { window } = new JSDOM('<!doctype html>', { runScripts: 'dangerously' });
const { document } = window;

function start(options = {}, name = 'div') {
  const target = document.createElement(name);
  document.body.replaceChildren(target);
  return { target, writer: streamInto(target, options).getWriter() };
}

const parsed = (input, options = {}, name = 'div') => parseInto(document.createElement(name), input, options);
const nodesIn = (node) => [...node.childNodes].flatMap((child) => [child, ...nodesIn(child)]);
const samples = (seed, count) => generateMarkup({ seed, count: caseCount(count), recentSyntax: true });
const TARGETS = ['div', 'div', 'div', 'table', 'tbody', 'tr', 'ul', 'select', 'template', 'textarea', 'html'];

test.each([
  ['unsafe', { unsafe: true }, {}],
  ['sanitized', {}, { filters: [sanitizer()] }],
  [
    'unwrapped',
    ...((config) => [{ sanitizer: config }, { filters: [sanitizer(config)] }])({
      replaceWithChildrenElements: ['b', 'table', 'p'],
    }),
  ],
])(
  "%s, it ends as parseInto's nodes however the input is cut",
  async (_, options, parsing) => {
    const random = new Random(1);
    for (const { input } of samples(1, 3000)) {
      const name = random.pick(TARGETS);
      const { target, writer } = start(options, name);
      for (const chunk of random.split(input)) await writer.write(chunk);
      await writer.close();
      const expected = parsed(input, parsing, name);
      expect(target.innerHTML, input).toBe(expected.innerHTML);
      expect(nodesIn(target).length, input).toBe(nodesIn(expected).length);
    }
  },
  120_000,
);

test.each([
  ['unsafe', { unsafe: true }, {}],
  ['sanitized', {}, { filters: [sanitizer()] }],
])(
  '%s, each write shows the tree of the input so far, and closing changes no node',
  async (_, options, parsing) => {
    const random = new Random(2);
    const pieces =
      '<b> </b> <i> </i> <a> </a> <p> </p> <div> </div> <table> </table> <tr> <td> </td> <x-y> </x-y> <form> </form> <br> <!--c--> one two &amp;'.split(
        ' ',
      );
    const shared = { synthesizeParents: false };
    for (let count = caseCount(1500); count > 0; count--) {
      const name = random.pick(['div', 'div', 'tbody']);
      const { target, writer } = start({ ...options, ...shared }, name);
      let input = '';
      for (let writes = 0; writes < 12; writes++) {
        const chunk = Array.from({ length: 1 + random.below(3) }, () => random.pick(pieces)).join('');
        input += chunk;
        await writer.write(chunk);
        expect(target.innerHTML, `${name}: ${input}`).toBe(parsed(input, { ...parsing, ...shared }, name).innerHTML);
      }
      const nodes = nodesIn(target);
      await writer.close();
      expect(
        nodesIn(target).every((node, index) => node === nodes[index]),
        input,
      ).toBe(true);
    }
  },
  120_000,
);

test.each([
  '<p>One<p>Two <b>bold<p>three',
  '<pre><code>let a;\nlet b;',
  '<table><tr><td>a<td>b<tr><td>c',
  '<td>a</td>between<td>b',
  '<li>a</li><ul><li>inner</li></ul><li>b',
  '<textarea>typed text',
  '<select><option>a<option>b',
])('all text of %j shows, a character at a time', async (input) => {
  const { target, writer } = start({ unsafe: true });
  const letters = (text) => [...text].sort().join('');
  for (let end = 1; end <= input.length; end++) {
    await writer.write(input[end - 1]);
    expect(letters(target.textContent)).toBe(letters(input.slice(0, end).replace(/<[^>]*>?/g, '')));
  }
});

test('half a tag, reference or character never shows', async () => {
  const { target, writer } = start();
  const seen = [];
  for (const chunk of ['a<', 'b>&am', 'p;\uD83C', '\uDF33']) {
    await writer.write(chunk);
    seen.push(target.textContent);
  }
  expect(seen).toEqual(['a', 'a', 'a&', 'a&🌳']);
});

test.each([
  ['<table><tr><td>one', '</td>stray<td>two</table>'],
  ['<b>x<p>one<i>two</i>', '</b>three'],
  ['<p>one', ' two<p>three'],
])('the nodes of %j stay the same through %j', async (first, second) => {
  const { target, writer } = start();
  await writer.write(first);
  const nodes = nodesIn(target);
  await writer.write(second);
  await writer.close();
  expect(nodes.filter((node) => !target.contains(node))).toEqual([]);
});

test('a selection and a focus survive', async () => {
  const { target, writer } = start({ unsafe: true });
  await writer.write('<table><tr><td><input>some te');
  const input = target.querySelector('input');
  input.focus();
  window.getSelection().setBaseAndExtent(input.nextSibling, 1, input.nextSibling, 4);
  await writer.write('xt</td>stray<td>more');
  await writer.close();
  expect([String(window.getSelection()), document.activeElement === input]).toEqual(['ome', true]);
});

test.runIf(RUNS_SLOW_TESTS)('the work for a row does not grow with the table, also with repairs in each', async () => {
  const eventsFor = async (rows) => {
    let events = 0;
    const count = (next) => ({
      open(element) {
        events++;
        next.open(element);
      },
    });
    const { writer } = start({ filters: [count] });
    await writer.write('<b><div><table>');
    for (let row = 0; row < rows; row++) await writer.write('<tr><td><i><p>a</i>b</td><u>stray</u>');
    await writer.close();
    return events;
  };
  expect(await eventsFor(400)).toBeLessThan(2.05 * (await eventsFor(200)));
});

test('nothing that can run is ever inserted', async () => {
  const input =
    '<table><tr><td onclick=a()><a href="javascript:a()">x</a><script>a()</script></td><img src=x onerror=a()><b onclick=a()><p>y</b><iframe srcdoc=z></iframe>';
  const { target, writer } = start();
  const added = [];
  new window.MutationObserver((records) => {
    for (const { addedNodes } of records) for (const node of addedNodes) added.push(node.outerHTML ?? node.data);
  }).observe(target, { childList: true, subtree: true });
  for (const character of input) await writer.write(character);
  await writer.close();
  expect(target.textContent).toBe('yx');
  expect(added.join()).toContain('<td>');
  expect(added.join()).not.toMatch(/a\(|script|iframe/);
});

test('with unsafe, scripts are in the tree and do not run', async () => {
  const { target, writer } = start({ unsafe: true });
  for (const chunk of [
    '<script>',
    'window.ran = true;          ',
    '</script><b><p><script>window.ran = true</script>',
    '</b>',
  ])
    await writer.write(chunk);
  await writer.close();
  expect([target.querySelectorAll('script').length, window.ran]).toEqual([2, undefined]);
});

test('what a filter removes never shows, and its edits are made once', async () => {
  const prefix = (next) => ({
    open(element) {
      if (element.name === 'a') element.attribs.href = `/to/${element.attribs.href}`;
      next.open(element);
    },
  });
  const { target, writer } = start({ filters: [removeElements('i'), prefix] });
  for (const character of '<table><td><i>secret</i><a href=x>link') {
    await writer.write(character);
    expect(target.innerHTML).not.toMatch(/<i>|sec|to\/\/to/);
  }
  const link = target.querySelector('a[href="/to/x"]');
  await writer.close();
  expect([link.textContent, link.isConnected]).toEqual(['link', true]);
});

test("the sanitizer's adjustments hold at each write, and each removal is told once", async () => {
  const removed = [];
  const onRemove = ({ name }) => removed.push(name);
  const { target, writer } = start({ keepContent: true, allowElements: ['x-y'], allowAttributes: ['id'], onRemove });
  for (const character of '<answer><table><td><x-y id=a onclick=b>c') await writer.write(character);
  expect(target.innerHTML).toBe('<table><tbody><tr><td><x-y id="a">c</x-y></td></tr></tbody></table>');
  await writer.close();
  expect(removed).toEqual(['answer', 'onclick']);
});

test('an abort leaves what was shown, without the begun tag', async () => {
  const { target, writer } = start();
  await writer.write('<table><tr><td><b>a</');
  await writer.abort();
  expect(target.innerHTML).toBe('<table><tbody><tr><td><b>a</b></td></tr></tbody></table>');
});

test('limits hold while it streams', async () => {
  const { target, writer } = start({ limits: { depth: 2, nodes: 5 } });
  await writer.write('<div><div><div>a');
  expect(target.innerHTML).toBe('<div><div></div><div>a</div></div>');
  await expect(writer.write('<br><br>')).rejects.toThrow(LimitError);
});

test.each([
  ['append', '<p>old<b>1</b>2</p>'],
  ['prepend', '<p><b>1</b>2old</p>'],
  ['replace', '<p><b>1</b>2</p>'],
  ['before', '<b>1</b>2<p>old</p>'],
  ['after', '<p>old</p><b>1</b>2'],
])('position %s, in both functions, in jsdom and linkedom', async (position, expected) => {
  for (const owner of [document, parseHTML('<html></html>').document]) {
    const [whole, streamed] = [0, 1].map(() => parseInto(owner.createElement('div'), '<p>old</p><hr>'));
    parseInto(whole.firstChild, '<b>1</b>2', { position });
    const writer = streamInto(streamed.firstChild, { position }).getWriter();
    for (const character of '<b>1</b>2') await writer.write(character);
    await writer.close();
    expect([whole.innerHTML, streamed.innerHTML]).toEqual([`${expected}<hr>`, `${expected}<hr>`]);
  }
});

test('beside the target, its parent is the context', async () => {
  const row = parsed('<table><tr><td>a').querySelector('tr');
  parseInto(row, '<tr><td>b', { position: 'after' });
  await streamInto(row, { position: 'before' }).getWriter().write('<td>c');
  expect(row.parentNode.innerHTML).toBe('<tr><td>c</td></tr><tr><td>a</td></tr><tr><td>b</td></tr>');
});

test('a shadow root is a target', async () => {
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  await streamInto(root).getWriter().write('<li>a');
  expect(root.innerHTML).toBe('<ul><li>a</li></ul>');
});

test('mistakes are named', async () => {
  const div = document.createElement('div');
  expect(() => streamInto(null)).toThrow('The target must be an element');
  expect(() => streamInto(document.createElement('script'))).toThrow('script element');
  expect(() => streamInto(div, { xml: true })).toThrow('Unknown option "xml"');
  expect(() => streamInto(div, { position: 'after' })).toThrow('must be in an element');
  expect(() => parseInto(div, '', { position: 'inside' })).toThrow('Option "position"');
  expect(() => parseInto(document, '', { position: 'append' })).toThrow('for a Document');
  await expect(streamInto(div).getWriter().write(new Uint8Array(1))).rejects.toThrow('TextDecoderStream');
});
