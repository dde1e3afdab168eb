import { BalanceStream, balance, createBalancer, createParser, createTokenizer, sanitizer } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { browserOptions } from '../support/contexts.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';

const PIECES =
  `<li>a</li> <dt></dt> | &nbsp; <tr><td>a</td> <td> </tr> <form> <ul> </ul> <br> <g> <path/> <path%d=M1/> <Option> <x-y> [ <mi>
  <title> </title> <script> <script/> </script> <style> ; <video> <iframe> <T> </t> <b%c%d <![CDATA[ ]]> ] &#55357; &#56832; <
  {{a}} </`
    .split(/\s+/)
    .map((piece) => piece.replaceAll('%', ' '));
const EVENTS = ['open', 'close', 'text', 'opaque', 'comment', 'instruction', 'doctype', 'mode', 'attributes', 'end'];

function* cases(seed, count = 10_000) {
  const random = new Random(seed);
  for (const testCase of generateMarkup({ seed, count: caseCount(count), recentSyntax: true })) {
    const parts = random.oneIn(2) ? testCase.input.split(/(?=<)/) : [];
    for (let added = random.below(12); added > 0; added--)
      parts.splice(random.below(parts.length + 1), 0, random.pick(PIECES));
    const options = random.oneIn(2) ? {} : { ...browserOptions(testCase), synthesizeParents: true };
    for (const name of ['rescue', 'rescue', 'cdata', 'positions', 'selfClosing', 'scripting'])
      if (random.oneIn(4)) options[name] = true;
    if (random.oneIn(8)) options.opaque = [['{{', '}}']];
    yield { input: parts.join(''), options, random };
  }
}

function record(create, chunks, options, withRepairs = false) {
  const events = [];
  const repairs = [];
  const handler = Object.fromEntries(EVENTS.map((name) => [name, (...all) => events.push([name, all])]));
  const parser = create(
    handler,
    withRepairs ? { ...options, onRepair: (each) => repairs.push(JSON.stringify(each)) } : options,
  );
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return JSON.stringify(events) + repairs.sort().join('\n');
}

test('the result is the same wherever the input is cut, and whether repairs are asked for or not', () => {
  for (const { input, options, random } of cases(1)) {
    const about = JSON.stringify([input, options]);
    const reported = record(createParser, [input], options, true);
    expect(record(createParser, random.split(input), options, true), about).toBe(reported);
    const plain = record(createParser, random.split(input), options);
    expect(reported.slice(0, plain.length), about).toBe(plain);
  }
});

test("a tokenizer and a balancer give createParser's events", () => {
  const plugged = (handler, options) => createTokenizer(createBalancer(handler, options), options);
  for (const { input, options, random } of cases(2)) {
    expect(record(plugged, random.split(input), options, true), input).toBe(
      record(createParser, [input], options, true),
    );
  }
});

test('a token filter that passes all on changes nothing', () => {
  const tokenFilters = [(next) => ({ ...next })];
  for (const { input, options, random } of cases(3)) {
    const about = JSON.stringify([input, options]);
    const filtered = record(createParser, random.split(input), { ...options, tokenFilters }, true);
    expect(filtered, about).toBe(record(createParser, [input], options, true));
    const preserving = { ...options, preserve: true, filters: [() => ({})] };
    expect(balance(input, { ...preserving, tokenFilters }), about).toBe(balance(input, preserving));
  }
});

test('with rescue, that goes for what only looks like a tag', () => {
  const tokenFilters = [(next) => ({ startTag: (...details) => next.startTag(...details) })];
  const random = new Random(4);
  const inside = ' R&amp;D| &copy| &#55357;&#56832;|\r\n|\0| a a| "b"| {{c}}|]]|\u0001| &|/ '.split('|');
  const around = 'a |<p>|<pre>\n|<table>|<video>|<select><option>|</b>|<!doctype html>|\n'.split('|');
  const some = (pieces) => Array.from({ length: random.below(4) }, () => random.pick(pieces)).join('');
  const prose = () => `${some(around)}<${random.pick(['Foo', 'T', 'Title', 'your-key'])}${some(inside)}>`;
  expect(balance('a <Foo R&amp;D> b', { rescue: true, tokenFilters })).toBe('a &lt;Foo R&amp;D&gt; b');
  for (let count = 0; count < caseCount(10_000); count++) {
    const input = prose() + prose() + some(around);
    const options = { rescue: true, preserve: random.oneIn(2), opaque: random.oneIn(2) ? [['{{', '}}']] : [] };
    const about = JSON.stringify([input, options]);
    expect(balance(input, { ...options, tokenFilters }), about).toBe(balance(input, options));
    const located = { ...options, positions: true };
    expect(record(createParser, random.split(input), { ...located, tokenFilters }), about).toBe(
      record(createParser, [input], located),
    );
  }
});

async function streamed(chunks, options) {
  let output = '';
  for await (const piece of ReadableStream.from(chunks).pipeThrough(new BalanceStream(options))) output += piece;
  return output;
}

/** The text that filters of both kinds see, and the output if they change some of it. */
async function textSeen(chunks, options, kind) {
  const seen = [];
  const filter = (next) => ({
    text(data, location) {
      seen.push(data);
      next.text(data.replaceAll('a', 'Z'), location);
    },
  });
  return { output: await streamed(chunks, { ...options, [kind]: [filter] }), seen };
}

test('the text that filters see shows neither chunks nor how it was typed', async () => {
  const extras = [{}, {}, { names: 'preserve' }, { onRepair() {} }];
  for (const { input, options: drawn, random } of cases(5, 3000)) {
    const options = random.oneIn(5) ? { xml: true } : { ...drawn, ...random.pick(extras) };
    const preserving = { ...options, preserve: true };
    const kind = random.pick(['filters', 'tokenFilters']);
    const about = JSON.stringify([input, options, kind]);
    const whole = await textSeen([input], preserving, kind);
    const cut = await textSeen(random.split(input), preserving, kind);
    expect(cut.seen, about).toEqual(whole.seen);
    // A stream cannot add attributes to a tag that has gone out.
    if (!/<(?:html|body)/i.test(input)) expect(cut.output, about).toBe(whole.output);
    // With `preserve`, no option is copied into a `selectedcontent`, and XML's references stay in their text.
    if (!/selectedcontent/i.test(input) && !options.xml)
      expect(whole.seen.filter(Boolean), about).toEqual((await textSeen(random.split(input), options, kind)).seen);
    // A reference that has lost its doctype is written out, and takes the spelling of its run with it.
    if (options.xml && /<!doctype/i.test(input)) continue;
    const unchanged = balance(input, { ...preserving, filters: [() => ({})] });
    expect(unchanged, about).toBe(balance(input, { ...preserving, tokenFilters: [() => ({})] }));
  }
});

test.each([
  ['<P>&copy; Acme Corp</P>', {}, '<P>© Bolt</P>'],
  ['<pre>\nAcme&#32;Corp</pre>&copy;', {}, '<pre>\nBolt</pre>&copy;'],
  ['<html>\n<body>Acme Corp\n</body>\n</html>\n', {}, '<html>\n<body>Bolt\n</body>\n</html>\n'],
  ['<title>Acme Corp</title>Acme </i>Corp', { onRepair() {} }, '<title>Bolt</title>Bolt'],
  ['{{a}} Acme Corp {{b}}', { opaque: [['{{', '}}']] }, '{{a}} Bolt {{b}}'],
  [
    '<!DOCTYPE a SYSTEM "a"><a>&b;Acme <![CDATA[Corp]]>&c;</a>',
    { xml: true },
    '<!DOCTYPE a SYSTEM "a"><a>&b;Bolt&c;</a>',
  ],
  ['<a>Acme <![CDATA[Corp]]></a>', { xml: true }, '<a>Bolt</a>'],
  ['<a><![CDATA[Acme Corp]]><b/><![CDATA[<]]></a>', { xml: true }, '<a><![CDATA[]]>Bolt<b/><![CDATA[<]]></a>'],
])('with preserve, a filter finds words in %j wherever it is cut', async (input, options, output) => {
  const filters = [(next) => ({ text: (data, location) => next.text(data.replace('Acme Corp', 'Bolt'), location) })];
  for (const chunks of [[input], [...input]])
    expect(await streamed(chunks, { ...options, preserve: true, filters })).toBe(output);
});

test('a sanitizer lets no piece of a run be written as it was typed', () => {
  expect(balance('&copy;</i>&copy;', { preserve: true, filters: [sanitizer()] })).toBe('©©');
});

test('raw text that a cut leaves between two surrogate references comes once', () => {
  const input = '<mi></t><dt></dt><ul>]]><iframe>&#55357;&#56832;';
  const options = { as: 'document', synthesizeParents: true, positions: true };
  expect(record(createParser, [input], options)).toBe(record(createParser, [...input], options));
});
