// Each fast path gives what the general path gives. Asking for repairs turns them all off.

import * as tagmend from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { browserOptions } from '../support/contexts.js';
import { recordEvents } from '../support/events.js';
import { generateMarkup } from '../support/generated-markup.js';
import { nearlyUsual, READINGS } from '../support/nearly-usual.js';
import { Random } from '../support/random.js';

const COUNT = caseCount(800);
const GENERAL = { onRepair() {} };

function outcome(run) {
  try {
    return JSON.stringify(run());
  } catch (error) {
    if (!(error instanceof tagmend.LimitError)) throw error;
    return error.limit;
  }
}

function expectSame(seed, run, variants) {
  const random = new Random(seed);
  const cases = [
    ...Array.from(generateMarkup({ seed, count: COUNT, recentSyntax: true }), (sample) => [
      sample.input,
      browserOptions(sample),
    ]),
    ...Array.from({ length: COUNT * 2 }, () => [nearlyUsual(random), random.pick([{}, { as: 'document' }])]),
  ];
  const failures = [];
  for (const [input, placing] of cases) {
    const options = { ...placing, ...random.pick(variants) };
    const chunks = random.oneIn(2) ? [input] : random.split(input);
    const [fast, general] = [options, { ...options, ...GENERAL }].map((each) => outcome(() => run(chunks, each)));
    if (fast !== general) failures.push(JSON.stringify({ chunks, options, fast, general }));
  }
  expect(failures.sort((one, other) => one.length - other.length).slice(0, 5)).toEqual([]);
}

test('the reader of usual tokens gives the same events', () => {
  expectSame(21, (chunks, options) => recordEvents(tagmend, chunks, options), READINGS);
});

test('well-nested elements give the same events, wherever the nesting breaks', () => {
  const random = new Random(26);
  const names =
    `a b b b i div div p span li li li ul ol dl h1 h2 script style meta link head title hr img input td table
    select svg path x-y image`.split(/\s+/);
  for (let count = 0; count < COUNT * 4; count++) {
    const open = [];
    const token = () => {
      if (random.oneIn(4)) return random.pick(['t', ' ', ' ', ' t', '<!--c-->']);
      if (random.oneIn(3)) return `</${random.oneIn(6) ? random.pick(names) : (open.pop() ?? 'p')}>`;
      open.push(random.pick(names));
      return `<${open.at(-1)}${open.at(-1) === 'path' ? ' d="M1"' : ''}>`;
    };
    const input = Array.from({ length: 1 + random.below(24) }, token).join('');
    const options = {
      ...random.pick([
        { as: 'fragment' },
        { as: 'fragment' },
        { as: 'document' },
        { context: ['p', 'a'] },
        { context: 'td' },
      ]),
      ...random.pick([{}, {}, {}, { limits: { depth: 2 } }, { synthesizeParents: false }]),
    };
    const chunks = random.oneIn(2) ? [input] : random.split(input);
    expect(recordEvents(tagmend, chunks, options), JSON.stringify([chunks, options])).toEqual(
      recordEvents(tagmend, chunks, { ...options, ...GENERAL }),
    );
  }
});

test('a style sheet at the start of a fragment goes into the drawing that follows it', () => {
  const input = '<style>a{}</style><path d="M0 0"/>';
  expect(tagmend.serialize(tagmend.parseFragment(input))).toBe('<svg><style>a{}</style><path d="M0 0"></path></svg>');
});

test('elements and text have the same locations', () => {
  const located = (chunks, options) => {
    const events = [];
    const note = (...event) => events.push(JSON.stringify(event));
    const parser = tagmend.createParser(
      { open: note, close: note, text: note, comment: note },
      { ...options, positions: true },
    );
    for (const chunk of chunks) parser.write(chunk);
    parser.end();
    return events;
  };
  expectSame(27, located, READINGS);
});

test('a preserved tag is the same whether its edit is told quickly or by taking it apart', () => {
  const editing = (edit) => [
    (next) => ({ open: (element) => next.open({ ...element, attribs: edit(element.attribs) }) }),
  ];
  const edited = (attribs) => ({ ...attribs, href: 'a"b', rel: 'me' });
  // A name that is not all small letters is left to the general way.
  const slowly = (attribs) => ({ ...edited(attribs), x1: '' });
  const random = new Random(28);
  for (let count = 0; count < COUNT * 2; count++) {
    const input = nearlyUsual(random).replaceAll('\0', '');
    const [quick, general] = [edited, slowly].map((edit) =>
      tagmend.balance(input, { preserve: true, filters: editing(edit) }),
    );
    expect(quick, JSON.stringify(input)).toBe(general.replaceAll(' x1=""', ''));
  }
});

test('copying the input gives the same HTML as spelling it', () => {
  expectSame(22, (chunks, options) => tagmend.balance(chunks.join(''), options), READINGS);
  expectSame(23, (chunks, options) => tagmend.balance(Buffer.from(chunks.join('')), options), READINGS);
});

test('tags that a later one adds to, or that declare an encoding, are not copied', () => {
  expect(tagmend.balance('<html a="1"><body b="2">x<body c="3"><html d="4">xx')).toBe(
    '<html a="1" d="4"><head></head><body b="2" c="3">xxx</body></html>',
  );
  expect(tagmend.balance(Buffer.from('<meta charset="latin1">text'))).toBe('<meta charset="utf-8">text');
});

test('also in a stream, where the stretch that is being copied outlasts its chunk', async () => {
  const random = new Random(24);
  for (let count = 0; count < COUNT / 5; count++) {
    const input = nearlyUsual(random);
    const stream = ReadableStream.from(random.split(input)).pipeThrough(new tagmend.BalanceStream({ as: 'fragment' }));
    let html = '';
    for await (const piece of stream) html += piece;
    expect(html, JSON.stringify(input)).toBe(tagmend.balance(input, { as: 'fragment', ...GENERAL }));
  }
});

test('cleaning in batches gives the same HTML', () => {
  const random = new Random(25);
  const paste = '<p style="mso-list:l0 level1"><![if !supportLists]>1.<![endif]>one</p>';
  for (let count = 0; count < caseCount(10); count++) {
    const pieces = Array.from({ length: 300 }, () => (random.oneIn(9) ? paste : nearlyUsual(random)));
    const input = pieces.join('').replace(/<(?=script|textarea|select|svg)/g, '');
    expect(tagmend.clean(input)).toBe(tagmend.clean(input, GENERAL));
  }
});

test('an element record is a plain object', () => {
  const records = [];
  tagmend.createParser({ open: (element) => records.push(element) }).end('<b id="a">');
  expect(records).toStrictEqual([
    { name: 'b', namespace: 'http://www.w3.org/1999/xhtml', attribs: { id: 'a' }, synthesized: false },
  ]);
  expect(Object.getPrototypeOf(records[0])).toBe(Object.prototype);
});
