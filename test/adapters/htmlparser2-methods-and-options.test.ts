import * as theirs from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import * as ours from '../../src/adapters/htmlparser2/index.js';
import { LimitError, removeElements, serialize } from '../../src/index.js';
import { callsOf, logging, tagsOf, withoutIndices } from '../support/htmlparser2-calls.js';

describe('methods', () => {
  test('a pause holds back every call', () => {
    const { parser, log } = logging(ours, {}, (each) => each.pause());
    parser.write('<p a>b</p>');
    parser.end('c');
    for (let count = 1; count < 7; count++, parser.resume()) expect(log).toHaveLength(count);
    expect(log).toEqual(callsOf(theirs, ['<p a>b</p>c']));
  });

  test('input after the end is an error for the handler', () => {
    const { parser, log } = logging(ours);
    parser.end();
    parser.write('a');
    parser.end();
    expect(log.slice(1).map(({ args }) => args[0].message)).toEqual(['.write() after done!', '.end() after done!']);
  });

  test('reset drops the parse, also from inside a callback', () => {
    const { parser, log } = logging(ours, {}, (each, name) => name === 'onopentagname' && each.reset());
    parser.end('<p a>b</p>');
    parser.end('c');
    expect(withoutIndices(log)).toEqual([['onopentagname', 'p'], ['ontext', 'c'], ['onend']]);
  });

  test('a callback may end the input', () => {
    const { parser, log } = logging(ours, {}, (each, name) => name === 'onopentag' && each.end('b'));
    parser.write('<p>a');
    expect(withoutIndices(log.slice(2))).toEqual([['ontext', 'ab'], ['onclosetag', 'p', true], ['onend']]);
  });

  test('parseComplete starts a DomHandler afresh', () => {
    const handler = new theirs.DomHandler(undefined, { withStartIndices: true });
    const parser = new ours.Parser(handler);
    parser.write('<table>a');
    parser.parseComplete('b<i>');
    expect([serialize(handler.root), handler.root.lastChild.startIndex]).toEqual(['b<i></i>', 1]);
  });

  test('createDocumentStream gives elements and the tree', () => {
    const seen = [];
    const parser = ours.createDocumentStream(
      (error, root) => seen.push(error, serialize(root)),
      {},
      ({ name }) => seen.push(name),
    );
    parser.write('<p><i>a');
    parser.end();
    expect(seen).toEqual(['i', 'p', null, '<p><i>a</i></p>']);
  });
});

describe('options', () => {
  test('filters and repairs', () => {
    const repairs = [];
    const onRepair = ({ code, line }) => repairs.push([code, line]);
    expect(tagsOf('<p><i>a</i>\n</b></p>', { filters: [removeElements(['i'])], onRepair })).toBe('p /p');
    expect(repairs).toEqual([['stray-end-tag', 2]]);
  });

  test('a limit goes to onerror, or is thrown', () => {
    const options = { limits: { attributes: 1 } };
    expect(callsOf(ours, ['<p a b>'], options)[0].args[0]).toBeInstanceOf(LimitError);
    expect(() => new ours.Parser({}, options).end('<p a b>')).toThrow(LimitError);
  });

  test.each([
    [{ Tokenizer: theirs.Tokenizer }, /"Tokenizer" cannot be honoured/],
    [{ xmlMode: true, recognizeSelfClosing: false }, /"recognizeSelfClosing"/],
    [{ xmlmode: true }, /Unknown option "xmlmode"/],
    [{ decodeEntities: 'no' }, /"decodeEntities"/],
  ])('refuses %j', (options, message) => {
    expect(() => new ours.Parser(null, options)).toThrow(message);
  });
});

test('a parse that is reset sends its filters nothing more', () => {
  const seen = [];
  const filter = () => ({ close: ({ name }) => seen.push(name), end: () => seen.push('end') });
  const parser = new ours.Parser({ onopentag: (name) => name === 'i' && parser.reset() }, { filters: [filter] });
  parser.write('<div><p>a');
  parser.reset();
  parser.write('<div><i>a</i>');
  parser.end('<b>');
  expect(seen).toEqual(['b', 'end']);
});
