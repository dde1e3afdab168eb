import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { events, parseEach } from 'tagmend';
import { describe, expect, test, vi } from 'vitest';

const DONE = { done: true, value: undefined };

describe.each([events, parseEach])('%o', (read) => {
  test('return() ends a next() that waits for an idle source, and cancels that', async () => {
    const cancel = vi.fn();
    const { signal } = new AbortController();
    const items = read(new ReadableStream({ start: (output) => output.enqueue('a'), cancel }), { signal });
    const waiting = items.next();
    await setImmediate();
    expect([await items.return(), await waiting]).toEqual([DONE, DONE]);
    expect(cancel).toHaveBeenCalledOnce();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('return() before the first next() cancels every part', async () => {
    const cancel = vi.fn();
    const stream = new PassThrough();
    const inputs = [stream, new Response(new ReadableStream({ cancel }))];
    expect(await read(inputs.map((input) => ({ name: 'a', input }))).return()).toEqual(DONE);
    expect([stream.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('throw() does not wait either', async () => {
    const stream = new PassThrough();
    const items = read(stream);
    const waiting = items.next();
    await expect(items.throw('enough')).rejects.toBe('enough');
    expect([await waiting, stream.destroyed]).toEqual([DONE, true]);
  });
});
