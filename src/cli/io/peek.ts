import type { Bytes } from './file-source.js';

/** Reads until `isEnough` or the end. `bytes` is still the whole input, and giving it up closes the source. */
export async function peek(
  bytes: Bytes,
  isEnough: (start: Uint8Array) => boolean,
): Promise<{ start: Uint8Array; bytes: Bytes }> {
  if (bytes instanceof Uint8Array) return { start: bytes, bytes };
  const rest = bytes[Symbol.asyncIterator]();
  let start: Uint8Array = new Uint8Array(0);
  do {
    const { done, value } = await rest.next();
    if (done) return { start, bytes: start };
    start = start.length === 0 ? value : Buffer.concat([start, value]);
  } while (start.length === 0 || !isEnough(start));

  let isStartDue = true;
  const whole: AsyncIterator<Uint8Array> = {
    async next() {
      if (!isStartDue) return rest.next();
      isStartDue = false;
      return { done: false, value: start };
    },
    return: async () => (await rest.return?.()) ?? { done: true, value: undefined },
  };
  return { start, bytes: { [Symbol.asyncIterator]: () => whole } };
}
