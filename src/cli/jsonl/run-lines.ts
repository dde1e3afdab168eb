// `--jsonl`: shares the lines out among threads, and writes their results in order.

import type { Invocation } from '../arguments.js';
import { describeFailure } from '../errors.js';
import { inputName, openInput, refuseOwnOutput } from '../io/input.js';
import type { StandardOutput } from '../io/standard-output.js';
import type { Piece } from '../io/whole-file.js';
import { attempt } from '../run.js';
import { ThreadPool } from '../threads/pool.js';
import type { Line } from '../threads/protocol.js';
import type { Thread } from '../threads/thread.js';
import { failedLine } from './line-result.js';
import { BATCH_SIZE, batchesOf } from './lines.js';

/** How many bytes are read ahead of the output for each thread, so that one slow page does not hold up the others. */
const READ_AHEAD = 2 ** 22;

/** `entry` is the command's module, which threads start from. */
export async function runLines({ inputs, settings }: Invocation, output: StandardOutput, entry: URL): Promise<void> {
  const pool = new ThreadPool(entry, settings.jobs);
  const unwritten: { size: number; written: Promise<void> }[] = [];
  let unwrittenSize = 0;

  async function submit(lines: readonly Line[], name: string, size: number): Promise<void> {
    const result = pool.use((thread) => resultsOn(thread, lines, name));
    const earlier = unwritten.at(-1)?.written;
    unwritten.push({ size, written: Promise.all([result, earlier]).then(([pieces]) => output.write(pieces)) });
    unwrittenSize += size;
    while (unwritten.length > pool.size && unwrittenSize > pool.size * READ_AHEAD) {
      const oldest = unwritten.shift();
      await oldest?.written;
      unwrittenSize -= oldest?.size ?? 0;
    }
  }

  for (const argument of inputs) {
    await attempt(argument, async () => {
      refuseOwnOutput(argument);
      const input = await openInput(argument, settings);
      try {
        for await (const { lines, size } of batchesOf(input.bytes, settings)) {
          await submit(lines, inputName(argument), Math.max(size, BATCH_SIZE));
        }
      } finally {
        input.close();
      }
    });
  }
  await unwritten.at(-1)?.written;
  await pool.end();
}

/** If the thread dies, as when it runs out of memory, only the line that caused it fails. */
async function resultsOn(thread: Thread, lines: readonly Line[], name: string): Promise<string[]> {
  const pieces: Piece[] = [];
  try {
    for await (const piece of thread.run('lines', name, lines)) pieces.push(piece);
    return pieces.map(String);
  } catch (error) {
    const [line] = lines;
    if (line !== undefined && lines.length === 1) {
      const failure = line.failure ?? describeFailure(error);
      // Even the line's other fields may be too much, so a thread looks for them.
      if (line.failure === undefined) return resultsOn(thread, [{ ...line, failure }], name);
      return [...failedLine(`${name}:${line.number}`, failure)];
    }
    const results: string[] = [];
    for (const each of lines) results.push(...(await resultsOn(thread, [each], name)));
    return results;
  }
}
