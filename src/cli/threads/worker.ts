import type { MessagePort } from 'node:worker_threads';
import type { RepairCode } from '../../index.js';
import { type Invocation, parseArguments } from '../arguments.js';
import { describeFailure } from '../errors.js';
import { refuseDoubtfulKind, refuseDoubtfulReading, refuseTemplate } from '../in-place/refusals.js';
import { currentStatus, divertMessages } from '../io/messages.js';
import { resultsFor } from '../jsonl/line-result.js';
import { resultFor } from '../run.js';
import type { Answer, Request } from './protocol.js';

/** Most pages then take one answer, and a huge one still streams. */
const ANSWER_LENGTH = 2 ** 20;

/** Does the command's work on each input that the main thread names. */
export function serve(port: MessagePort, args: string[]): void {
  const invocation = parseArguments(args);
  const messages: string[] = [];
  let result: AsyncGenerator<string, void> | undefined;
  divertMessages((message) => messages.push(message));

  async function work(request: Request): Promise<Pick<Answer, 'content' | 'isLast'>> {
    if (request === 'stop') await result?.return();
    else if (request !== 'more') {
      const { task, input, lines } = request;
      if (task === 'mending') return { content: await mendedBytes(input, invocation), isLast: true };
      if (task === 'lines') result = resultsFor(lines, input, invocation);
      else result = (task === 'result' ? resultFor : replacementFor)(input, invocation);
    }
    let content = '';
    while (content.length < ANSWER_LENGTH) {
      const piece = await result?.next();
      if (piece?.done !== false) return { content, isLast: true };
      content += piece.value;
    }
    return { content, isLast: false };
  }

  port.on('message', async (request: Request) => {
    const answer = await work(request).catch((error: unknown) => ({ isLast: true, failure: describeFailure(error) }));
    port.postMessage({ ...answer, messages: messages.splice(0), status: currentStatus() } satisfies Answer);
  });
}

async function mendedBytes(file: string, { settings }: Invocation): Promise<Uint8Array | undefined> {
  const { changeFor } = await import('../in-place/change.js');
  const change = await changeFor(file, settings);
  return change?.encode(change.after);
}

/** Advice to try another reading would come too late once the only copy is gone. */
async function* replacementFor(input: string, invocation: Invocation): AsyncGenerator<string, void> {
  const { settings } = invocation;
  const warned = new Set<RepairCode>();
  yield* resultFor(input, invocation, warned, (opened) => {
    refuseDoubtfulKind(input, opened, settings);
    refuseTemplate(opened.sample, settings);
  });
  refuseDoubtfulReading(warned, settings);
}
