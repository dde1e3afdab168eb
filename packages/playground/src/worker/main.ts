import { balance, type EncodingChoice } from 'tagmend';
import type { Answer, DecodedFile, FileToDecode, Request, Result } from '../messages.js';
import { resultFor } from './views.js';

/** In `plaintext` all is text and none is escaped, so this only decodes. `preserve` keeps the line ends. */
async function decode({ file, encoding }: FileToDecode): Promise<DecodedFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let choice: EncodingChoice = { encoding: 'utf-8', reason: 'valid-utf-8' };
  const onEncoding = (chosen: EncodingChoice): void => {
    choice = chosen;
  };
  const text = balance(bytes, { context: 'plaintext', preserve: true, encoding, onEncoding }).replace(/^\uFEFF/, '');
  return { text, ...choice };
}

async function answer(job: Request | FileToDecode): Promise<Answer<Result | DecodedFile>> {
  try {
    return { value: 'file' in job ? await decode(job) : resultFor(job) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

self.addEventListener('message', async ({ data }: MessageEvent<Request | FileToDecode>) =>
  self.postMessage(await answer(data)),
);
