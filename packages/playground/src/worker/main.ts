import { balance, type EncodingChoice } from 'tagmend';
import type { Answer, DecodedFile, Request, Result } from '../messages.js';
import { resultFor } from './views.js';

/** In `plaintext` all is text and none is escaped, so this only decodes. */
function decode(bytes: Uint8Array): DecodedFile {
  let choice: EncodingChoice = { encoding: 'utf-8', reason: 'valid-utf-8' };
  const onEncoding = (chosen: EncodingChoice): void => {
    choice = chosen;
  };
  const text = balance(bytes, { context: 'plaintext', onEncoding });
  return { text, ...choice };
}

async function answer(job: Request | File): Promise<Answer<Result | DecodedFile>> {
  try {
    return { value: job instanceof File ? decode(new Uint8Array(await job.arrayBuffer())) : resultFor(job) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

self.addEventListener('message', async ({ data }: MessageEvent<Request | File>) =>
  self.postMessage(await answer(data)),
);
