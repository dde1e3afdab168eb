import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { BalanceStream, balance } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { collect } from '../support/streams.js';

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

  const long = '<p>a</p>'.repeat(10_000);
  const refuseEnd = () => ({
    end() {
      throw new Error('no end');
    },
  });
  async function* failing() {
    yield long;
    throw new Error('no source');
  }
  test.each([
    ['attributes', () => [`${long}<p a b>`], { limits: { attributes: 1 } }],
    ['no end', () => [long], { filters: [refuseEnd] }],
    ['no source', failing, {}],
  ])('a slow reader gets the output that came before the error: %s', async (message, chunks, options) => {
    let html = '';
    const reading = async () => {
      for await (const piece of ReadableStream.from(chunks()).pipeThrough(new BalanceStream(options))) {
        html += piece;
        await setImmediate();
      }
    };
    await expect(reading()).rejects.toThrow(message);
    expect(html).toBe(long);
  });

  test.each([
    ['cancelled', ({ readable }) => readable.cancel()],
    ['aborted', ({ writable }) => writable.abort()],
    ['closed', ({ writable }) => writable.close()],
  ])('leaves no listener on the signal once it is %s', async (_, end) => {
    const { signal } = new AbortController();
    await end(new BalanceStream({ signal }));
    await setImmediate();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('honours an abort', async () => {
    const controller = new AbortController();
    const reading = new BalanceStream({ signal: controller.signal }).readable.getReader().read();
    controller.abort('enough');
    await expect(reading).rejects.toBe('enough');
  });
});

test('it is a TransformStream, and so is a subclass of it', () => {
  class Own extends BalanceStream {}
  for (const stream of [new Own(), new BalanceStream()]) expect(stream).toBeInstanceOf(TransformStream);
});
