import { expect, test } from 'vitest';
import { balance, createBalancer, createParser, createTokenizer } from '../../src/index.js';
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

function* cases(seed) {
  const random = new Random(seed);
  for (const testCase of generateMarkup({ seed, count: caseCount(10_000), recentSyntax: true })) {
    const parts = random.oneIn(2) ? testCase.input.split(/(?=<)/) : [];
    for (let count = random.below(12); count > 0; count--)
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
    // What `rescue` makes text has gone through the filters as a tag, and has the reports of one.
    const withRepairs = !options.rescue;
    const filtered = record(createParser, random.split(input), { ...options, tokenFilters }, withRepairs);
    expect(filtered, about).toBe(record(createParser, [input], options, withRepairs));
    const preserving = { ...options, rescue: false, preserve: true, filters: [() => ({})] };
    expect(balance(input, { ...preserving, tokenFilters }), about).toBe(balance(input, preserving));
  }
});

test('raw text that a cut leaves between two surrogate references comes once', () => {
  const input = '<mi></t><dt></dt><ul>]]><iframe>&#55357;&#56832;';
  const options = { as: 'document', synthesizeParents: true, positions: true };
  expect(record(createParser, [input], options)).toBe(record(createParser, [...input], options));
});
