import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as theirs from 'htmlparser2';
import { LimitError, removeElements, serialize } from 'tagmend';
import * as ours from 'tagmend/htmlparser2';
import { WebWritableStream } from 'tagmend/htmlparser2/WebWritableStream';
import { WritableStream } from 'tagmend/htmlparser2/WritableStream';
import { describe, expect, test } from 'vitest';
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

test("it has all of htmlparser2's exports", () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
  const feed = '<rss><channel><title>a</title><item><link>b</link></item></channel></rss>';
  expect(ours.parseFeed(feed)).toEqual(theirs.parseFeed(feed));
});

test('the streams take bytes that are cut inside a character', async () => {
  const chunks = [Buffer.from([0x3c, 0x70, 0x3e, 0xc3]), Buffer.from([0xa9]), 'e'];
  const handlers = [new ours.DomHandler(), new ours.DomHandler()];
  await pipeline(Readable.from(chunks), new WritableStream(handlers[0]));
  await ReadableStream.from(chunks).pipeTo(new WebWritableStream(handlers[1]));
  expect(handlers.map(({ root }) => serialize(root))).toEqual(['<p>ée</p>', '<p>ée</p>']);
  const limited = new WritableStream({}, { limits: { attributes: 0 } });
  await expect(pipeline(Readable.from(['<p a>']), limited)).rejects.toThrow(LimitError);
});

describe("a subclass's overrides are called as htmlparser2 calls them", () => {
  const subclassOf = ({ Parser }, written = []) => ({
    Parser: class extends Parser {
      isVoidElement(name) {
        return name === 'x-a' || (name !== 'link' && super.isVoidElement(name));
      }

      write(chunk) {
        written.push(chunk);
        super.write(chunk);
      }
    },
  });

  test.each([{}, { xmlMode: true }])('isVoidElement, with %j', (options) => {
    const input = [
      '<div><x-a b="c">d</x-a><link>e</link><br></br></div>'.replace('</br>', options.xmlMode ? '</br>' : ''),
    ];
    expect(callsOf(subclassOf(ours), input, options)).toEqual(callsOf(subclassOf(theirs), input, options));
  });

  test('write, from end', () => {
    const written = [];
    new (subclassOf(ours, written).Parser)({}).parseComplete('a');
    expect(written).toEqual(['a']);
  });
});

describe('options', () => {
  test('those of other libraries are ignored', () => {
    expect(tagsOf('<p>', { _useHtmlParser2: true, xml: {}, baseURI: 'a', xmlMode: null })).toBe('p /p?');
  });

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
