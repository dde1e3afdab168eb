import { once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { BalanceStream, balance, createParser, events } from '../src/index.js';

const label = (event) =>
  event.type === 'open' ? `<${event.element.name}>` : event.type === 'close' ? `</${event.element.name}>` : event.data;

async function collect(iterable) {
  const all = [];
  for await (const item of iterable) all.push(item);
  return all;
}

const written = async (source, options?) => (await collect(events(source, options))).map(label).join('');

function recorder(options?, onOpen = (_name, _parser) => {}) {
  const seen = [];
  const parser = createParser(
    {
      open({ name }) {
        seen.push(`<${name}>`);
        onOpen(name, parser);
      },
      close: ({ name }) => seen.push(`</${name}>`),
      text: (data) => seen.push(data),
      end: () => seen.push('end'),
    },
    options,
  );
  return { parser, seen };
}

describe('createParser', () => {
  test('delivers events as soon as they are settled', () => {
    const { parser, seen } = recorder();
    parser.write('<p>a</p><table><tr><td>b');
    expect(seen.splice(0)).toEqual(['<p>', 'a', '</p>']);
    parser.write('</table');
    expect(seen).toEqual([]);
    parser.write('>');
    expect(seen.join('')).toBe('<table><tbody><tr><td>b</td></tr></tbody></table>');
  });

  test('a run of text is one event, however it came', () => {
    const { parser, seen } = recorder();
    for (const chunk of ['a&a', 'mp;\r', '\nb</i>', 'c\uD83D', '\uDE00']) parser.write(chunk);
    parser.end();
    expect(seen).toEqual(['a&\nbc😀', 'end']);
  });

  test.each(['<p>', '<script>', '<style>', '<svg><![CDATA[', '<table>', '<textarea>'])(
    'long text in %s comes in pieces, with no pair split',
    (start) => {
      const text = `a${'😀'.repeat(100_000)}`;
      const { parser, seen } = recorder();
      for (const chunk of (start + text).match(/.{1,9999}/gs)) parser.write(chunk);
      const early = seen.filter((event) => event.includes('😀')).length;
      parser.end();
      const pieces = seen.filter((event) => event.includes('😀'));
      expect(early).toBe(3);
      expect(pieces.map(({ length }) => length)).toEqual([65_535, 65_536, 65_536, 3394]);
      expect(pieces.join('')).toBe(text);
    },
  );

  test('stop, from the handler, closes what is open and ignores the rest', () => {
    const { parser, seen } = recorder({}, (name, self) => name === 'td' && self.stop());
    parser.write('<div><table><td>a<td>b</table>c');
    parser.end('<p>d');
    expect(seen.join('')).toBe('<div><table><tbody><tr><td></td></tr></tbody></table></div>end');
  });

  test('stop, between chunks, ends once', () => {
    const { parser, seen } = recorder();
    parser.write('<div><br>');
    parser.stop();
    parser.stop();
    parser.end();
    expect(seen.join('')).toBe('<div><br></br></div>end');
  });

  test('takes no input after the end, and only text or bytes', () => {
    const { parser } = recorder();
    expect(() => parser.write(7)).toThrow('must be a string or a Uint8Array, not 7');
    parser.end();
    expect(() => parser.write('a')).toThrow('has ended');
  });
});

describe('events', () => {
  const bytes = Buffer.from('<li>é');
  const pieces = () => [bytes.subarray(0, 5), bytes.subarray(5)];
  test.each([
    ['a string', () => '<li>é'],
    ['bytes', () => bytes],
    ['an array', pieces],
    ['an iterator', () => pieces().values()],
    ['a Node stream', () => Readable.from(pieces())],
    ['a web stream', () => Readable.toWeb(Readable.from(pieces()))],
    ['a Response', () => new Response(bytes)],
  ])('reads %s', async (_, source) => {
    expect(await written(source())).toBe('<ul><li>é</li></ul>');
  });

  test('refuses what is no source, at once', () => {
    expect(() => events(null)).toThrow(TypeError);
    expect(() => events('', { contex: 'p' })).toThrow('contex');
  });

  test("a response's charset beats a meta, and the option beats both", async () => {
    const body = Buffer.from('<meta charset=latin1>\xf6', 'latin1');
    const response = () => new Response(body, { headers: { 'content-type': 'text/html; charset="KOI8-R"' } });
    const reasons = [];
    expect(await written(response(), { onEncoding: ({ reason }) => reasons.push(reason) })).toBe('<meta></meta>Ж');
    expect(reasons).toEqual(['content-type']);
    expect(await written(response(), { encoding: 'cp1251' })).toBe('<meta></meta>ц');
  });

  test('reads only as fast as it is pulled, and leaving the loop cancels the source', async () => {
    const log = [];
    function* endless() {
      try {
        for (;;) yield log.push('read') && '<p>a';
      } finally {
        log.push('cancelled');
      }
    }
    for await (const { type } of events(endless())) if (type === 'close') break;
    expect(log).toEqual(['read', 'read', 'cancelled']);
  });

  test('leaving the loop closes the connection of a fetch', async () => {
    const server = createServer((_, response) => response.write('<p>a<p>b')).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
    for await (const event of events(await fetch(`http://127.0.0.1:${server.address().port}/`))) {
      expect(label(event)).toBe('<p>');
      break;
    }
    await closed;
    server.close();
  });

  test('an abort ends a read that would never end', async () => {
    const source = new PassThrough();
    const controller = new AbortController();
    const reason = new Error('enough');
    const reading = written(source, { signal: controller.signal });
    await setImmediate();
    controller.abort(reason);
    await expect(reading).rejects.toBe(reason);
    expect(source.destroyed).toBe(true);
  });

  test("the source's error arrives as it is, after what came before it", async () => {
    const failure = new Error('line dropped');
    async function* failing() {
      yield '<p>a</p>';
      throw failure;
    }
    const seen = [];
    await expect(async () => {
      for await (const event of events(failing())) seen.push(label(event));
    }).rejects.toBe(failure);
    expect(seen).toEqual(['<p>', 'a', '</p>']);
  });

  test("a filter's error arrives as it is, and cancels the source", async () => {
    const failure = new Error('no');
    const source = new PassThrough();
    source.write('<p>');
    const refuse = () => ({
      open() {
        throw failure;
      },
    });
    await expect(written(source, { filters: [refuse] })).rejects.toBe(failure);
    expect(source.destroyed).toBe(true);
  });
});

describe('BalanceStream', () => {
  const through = async (chunks, options?) =>
    (await collect(ReadableStream.from(chunks).pipeThrough(new BalanceStream(options)))).join('');

  test('gives what balance gives', async () => {
    const html = '<!doctype html><title>é</title><b>1<p>2</b><table>x<td>😀</table><pre>\n\na';
    expect(await through(html.split(''))).toBe(balance(html));
    expect(await through(Array.from(Buffer.from(html), (byte) => Uint8Array.of(byte)))).toBe(balance(html));
  });

  test('attributes for a body that has gone out come as a second tag, which gives the same tree', async () => {
    const chunks = ['<body a=1>x<p>', '<body b=2>y'];
    expect(balance(await through(chunks))).toBe(balance(chunks.join('')));
  });

  test('stops reading while nobody takes its output', async () => {
    let reads = 0;
    const source = new ReadableStream({ pull: (output) => output.enqueue(`<p>${++reads}`) });
    const reader = source.pipeThrough(new BalanceStream()).getReader();
    await reader.read();
    for (let turn = 0; turn < 20; turn++) await setImmediate();
    expect(reads).toBeLessThan(6);
    await reader.cancel();
  });

  test('honours an abort', async () => {
    const controller = new AbortController();
    const reading = new BalanceStream({ signal: controller.signal }).readable.getReader().read();
    controller.abort('enough');
    await expect(reading).rejects.toBe('enough');
  });
});
