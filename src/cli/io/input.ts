import { fstatSync, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import type { Source } from '../../index.js';
import { CommandError } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import { refuseCrawl } from '../kinds/crawls.js';
import {
  type InputKind,
  kindByName,
  kindOf,
  LONGEST_PROLOG,
  LONGEST_SAMPLE,
  sampleOf,
  showsKind,
} from '../kinds/detection.js';
import { download, isAddress, withoutCredentials } from './address-source.js';
import { unpackedName, unpackFile } from './compression.js';
import { markupOnly } from './file-signatures.js';
import { type Bytes, fileSource, standardInputSource } from './file-source.js';
import { report } from './messages.js';
import { printablePath, systemPath } from './paths.js';
import { peek } from './peek.js';
import { withSizeLimit } from './size-limit.js';

export const STANDARD_INPUT = '-';

/** What messages call an input. */
export function inputName(input: string): string {
  return input === STANDARD_INPUT ? 'standard input' : printablePath(withoutCredentials(input));
}

/** A stream that read what it had just written would never end. */
export function refuseOwnOutput(input: string): void {
  const output = fstatSync(1, { bigint: true });
  if (!output.isFile() || isAddress(input)) return;
  const { dev, ino } =
    input === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(systemPath(input), { bigint: true });
  if (dev === output.dev && ino === output.ino) {
    throw new CommandError('is also the output (to mend a file in place, use --write)');
  }
}

export interface OpenInput {
  /** Unpacked. */
  bytes: Bytes;
  /** The same bytes, with what a server said of them. Only one of the two can be read. */
  source(): Source;
  kind: InputKind;
  /** The start of the input, decoded well enough to show its markup. */
  sample: string;
  isCompressed: boolean;
  /** That of a fetched page, after redirects. */
  address?: string;
  /** Gives up what has not been read. */
  close(): void;
}

type Inspect = (stored: Bytes, name?: string, contentType?: string) => Promise<OpenInput>;

/** The input that an argument names: a file, an address or standard input. One that `isHeld` whole has a limit. */
export async function openInput(input: string, settings: FlagSettings, isHeld = false): Promise<OpenInput> {
  const inspect = inspection(input, settings, isHeld);
  if (input === STANDARD_INPUT) return openStandardInput(inspect);
  if (!isAddress(input)) return inspect(await fileSource(input), input);
  const { bytes, wasEncoded, contentType, url, close } = await download(input, settings.timeout);
  try {
    // An address may end in `.br` for Brazil, so there only `.html.br` and the like mean brotli.
    const name = unpackedName(url.pathname);
    const page = await inspect(bytes, wasEncoded || kindByName(name) === null ? name : url.pathname, contentType);
    const body = page.bytes instanceof Uint8Array ? [page.bytes] : page.bytes;
    const source = (): Source => new Response(ReadableStream.from(body), { headers: { 'content-type': contentType } });
    return { ...page, source, address: url.href, close };
  } catch (error) {
    close();
    throw error;
  }
}

async function openStandardInput(inspect: Inspect): Promise<OpenInput> {
  const stored = await standardInputSource();
  // Unpacking reads ahead, and a read that waits on an open pipe would keep the command from ending.
  const close = (): void => void (stored instanceof Readable && stored.destroy());
  try {
    return { ...(await inspect(stored)), close };
  } catch (error) {
    close();
    throw error;
  }
}

function inspection(input: string, settings: FlagSettings, isHeld: boolean): Inspect {
  const onRest = (): void => report(`${inputName(input)}: warning: Bytes after the end of the gzip data were ignored`);
  return async (stored, name = '', contentType = '') => {
    const unpacked = await unpackFile(stored, name, onRest);
    const limited = isHeld ? withSizeLimit(unpacked.bytes, settings) : unpacked.bytes;
    const { start, bytes } = await peek(markupOnly(limited), showsKind);
    const sample = sampleOf(start);
    const opened: OpenInput = {
      bytes,
      source: () => bytes,
      kind: kindOf(sample, unpackedName(name), contentType),
      sample,
      isCompressed: unpacked.isCompressed,
      close() {
        // A failure to close must not hide the reason for it.
        if (!(bytes instanceof Uint8Array))
          bytes[Symbol.asyncIterator]()
            .return?.()
            .catch(() => {});
      },
    };
    try {
      refuseCrawl(sample, start.length >= LONGEST_PROLOG, unpackedName(name), settings);
      return opened;
    } catch (error) {
      opened.close();
      throw error;
    }
  };
}

/** A page that has been decoded already. */
export function openText(text: string, address: string | undefined): OpenInput {
  const page = text.replace(/^\uFEFF/, '');
  const sample = page.slice(0, LONGEST_SAMPLE);
  return {
    get bytes() {
      return Buffer.from(page);
    },
    source: () => page,
    kind: kindOf(sample, '', ''),
    sample,
    isCompressed: false,
    address,
    close() {},
  };
}
