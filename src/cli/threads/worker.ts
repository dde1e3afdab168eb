import type { MessagePort } from 'node:worker_threads';
import { parseArguments } from '../arguments.js';
import { describeFailure } from '../errors.js';
import { divertMessages } from '../io/messages.js';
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

  async function work(request: Request): Promise<Omit<Answer, 'messages'>> {
    if (request === 'stop') await result?.return();
    else if (request !== 'more') result = resultFor(request.input, invocation);
    let text = '';
    try {
      while (text.length < ANSWER_LENGTH) {
        const piece = await result?.next();
        if (piece?.done !== false) return { text, isLast: true };
        text += piece.value;
      }
      return { text, isLast: false };
    } catch (error) {
      return { text: '', isLast: true, failure: describeFailure(error) };
    }
  }

  port.on('message', async (request: Request) => {
    const answer = await work(request);
    port.postMessage({ ...answer, messages: messages.splice(0) } satisfies Answer);
  });
}
