import { once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { events } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { collect } from '../support/streams.js';

const label = (event) =>
  event.type === 'open' ? `<${event.element.name}>` : event.type === 'close' ? `</${event.element.name}>` : event.data;

const written = async (source, options?) => (await collect(events(source, options))).map(label).join('');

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
