// What mending a file in place would change.

import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { RepairCode } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import { Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import type { Encode } from '../../output/encoders.js';
import { createDecoder } from '../../parser/input/decoders.js';
import { decodeWhole } from '../../pipeline/decode-whole.js';
import type { FlagSettings } from '../flags/flag.js';
import { inputName, type OpenInput, openInput } from '../io/input.js';
import { refuseTooMany } from '../io/size-limit.js';
import { withWarnings } from '../io/warnings.js';
import { optionsForKind } from '../kinds/reading.js';
import { languageOf } from '../templates/template.js';
import { encoderFor } from './encoders.js';
import { mendPage } from './mend-page.js';
import { mendTemplate } from './mend-template.js';
import { refuseDoubtfulKind, refuseDoubtfulReading } from './refusals.js';

export interface Change {
  before: string;
  after: string;
  /** That of the file, which it keeps unless `--out-dir` writes it anew. */
  encoding: string;
  encode: Encode;
}

/** Null if the file needs no repair. Throws if it is not safe to replace. */
export async function changeFor(path: string, settings: FlagSettings): Promise<Change | null> {
  const input = await openInput(path, settings, true);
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
  let encoding = 'utf-8';
  const warned = new Set<RepairCode>();
  const options = withWarnings({ ...optionsForKind(kind, settings, false), ...settings.options }, name, warned);
  const reading = resolveOptions({ ...options, onEncoding: (choice) => ({ encoding } = choice) }, {});
  decodeWhole(bytes, reading, new Tracker(TrackingLevel.Warnings, reading.onRepair));
  refuseDoubtfulReading(warned, settings);

  // With its byte order mark.
  const before = createDecoder(encoding)(bytes, true);
  refuseTooMany('tags', '<', before, settings);
  const language = languageOf(before, name, kind, settings);
  if (language !== null) refuseTooMany('braces', '{', before, settings);
  const { text: after, isRewritten } =
    language === null
      ? mendPage(before, name, kind, settings)
      : { text: mendTemplate(before, name, language, settings), isRewritten: false };
  if (isRewritten) return { before, after, encoding: 'utf-8', encode: (text) => Buffer.from(text) };
  return after === before ? null : { before, after, encoding, encode: await encoderFor(encoding, before, bytes) };
}
