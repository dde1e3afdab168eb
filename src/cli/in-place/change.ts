// What mending a file in place would change.

import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { balance, createParser, type Options, type RepairCode } from '../../index.js';
import { createDecoder } from '../../parser/input/decoders.js';
import type { FlagSettings } from '../flags/flag.js';
import { inputName, type OpenInput, openInput } from '../io/input.js';
import { withWarnings } from '../io/warnings.js';
import { optionsForKind } from '../kinds/reading.js';
import { type Encode, encoderFor } from './encoders.js';
import { refuseDoubtfulKind, refuseDoubtfulReading, refusePartOfPage, refuseTemplate } from './refusals.js';

export interface Change {
  before: string;
  after: string;
  /** That of the file, which it keeps. */
  encoding: string;
  encode: Encode;
}

/** Null if the file needs no repair. Throws if it is not safe to replace. */
export async function changeFor(path: string, settings: FlagSettings): Promise<Change | null> {
  const input = await openInput(path, settings.timeout);
  try {
    refuseDoubtfulKind(path, input, settings);
    return await changeOf(input, inputName(path), settings);
  } finally {
    input.close();
  }
}

async function changeOf(
  { bytes: content, kind }: OpenInput,
  name: string,
  settings: FlagSettings,
): Promise<Change | null> {
  const bytes = content instanceof Uint8Array ? content : await buffer(Readable.from(content));
  const { filters, names, ...reading } = settings.options;
  const { encoding, hasErrors, endsOtherPage, warned } = survey(bytes, name, {
    ...optionsForKind(kind, settings, false),
    ...reading,
  });
  refuseDoubtfulReading(warned, settings);
  const isEdited = filters !== undefined || names !== undefined;
  if (!hasErrors && !isEdited) return null;

  // As text, the file keeps its byte order mark and what it declares about its encoding.
  const before = createDecoder(encoding)(bytes, true);
  const repairing = { ...optionsForKind(kind, settings, true), ...reading, preserve: true };
  const after = balance(before, { ...repairing, filters, names });
  // Optional end tags alone are no reason to touch a file.
  if (after === before || (!hasErrors && after === balance(before, repairing))) return null;
  refuseTemplate(before, settings);
  refusePartOfPage(endsOtherPage, settings);
  return { before, after, encoding, encode: await encoderFor(encoding, before, bytes) };
}

/** Reads the bytes as `check` does. */
function survey(bytes: Uint8Array, name: string, options: Options) {
  const found = { encoding: 'utf-8', hasErrors: false, endsOtherPage: false, warned: new Set<RepairCode>() };
  const warn = withWarnings(options, name, found.warned).onRepair;
  let hasPageStart = false;
  let isDocument = options.xml === true;
  createParser(
    {
      mode() {
        isDocument = true;
      },
    },
    {
      ...options,
      onEncoding({ encoding }) {
        found.encoding = encoding;
      },
      onRepair(repair) {
        found.hasErrors ||= repair.level === 'error' && repair.code !== 'guessed-encoding';
        found.endsOtherPage ||=
          !isDocument && repair.code === 'stray-end-tag' && repair.name === 'html' && !hasPageStart;
        hasPageStart ||= repair.code === 'stray-start-tag' && repair.name === 'html';
        warn?.(repair);
      },
    },
  ).end(bytes);
  return found;
}
