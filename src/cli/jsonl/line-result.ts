// What a thread writes for each line of `{ url, html }`.

import { isUtf8 } from 'node:buffer';
import type { Invocation } from '../arguments.js';
import type { Command, Fields } from '../commands/command.js';
import { CommandError, describeFailure } from '../errors.js';
import { escapedJson } from '../io/escape.js';
import { openText } from '../io/input.js';
import { jsonLine } from '../io/json-line.js';
import { report } from '../io/messages.js';
import { withWarnings } from '../io/warnings.js';
import { readingFor } from '../kinds/reading.js';
import type { Line } from '../threads/protocol.js';
import { membersOf } from './members.js';

type JsonObject = Readonly<Record<string, unknown>>;

/** A line for each line. `inputName` is what messages call their file. */
export async function* resultsFor(
  lines: readonly Line[],
  inputName: string,
  invocation: Invocation,
): AsyncGenerator<string, void> {
  for (const line of lines) yield* await resultFor(line, `${inputName}:${line.number}`, invocation);
}

async function resultFor({ bytes, failure }: Line, name: string, invocation: Invocation): Promise<Iterable<string>> {
  let own = new Map<string, string>();
  try {
    if (bytes === null) throw new CommandError(failure);
    // This drops a byte order mark, which joined files have on later lines too.
    const json = new TextDecoder().decode(bytes);
    if (json.trim() === '') return ['\n'];
    const record = objectIn(json);
    own = membersOf(json);
    // Not even a bad line may pass on raw markup, under the name that cleaned markup has.
    own.delete('html');
    if (failure !== undefined) throw new CommandError(failure);
    if (!isUtf8(bytes))
      report(`${name}: warning: Bytes that are not UTF-8 became U+FFFD (to choose the encoding, use --encoding)`);
    const { metadata = {}, content } = await fieldsFor(record, name, invocation);
    const added = Object.entries(metadata).filter(([field]) => (record[field] ?? null) === null);
    return lineOf(own, { ...Object.fromEntries(added), ...content });
  } catch (error) {
    return failedLine(name, describeFailure(error), own);
  }
}

export function failedLine(name: string, error: string, own = new Map<string, string>()): Iterable<string> {
  report(`${name}: warning: ${error}`);
  return lineOf(own, { error });
}

function objectIn(json: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new CommandError(`The line is not valid JSON (${wellFormed((error as Error).message)})`);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw new CommandError('The line is not a JSON object');
}

function fieldsFor({ url, html, error }: JsonObject, name: string, invocation: Invocation): Promise<Fields> {
  if (typeof html !== 'string') {
    // The crawler or an earlier stage may have said why.
    throw new CommandError(typeof error === 'string' && error !== '' ? error : 'The line has no string "html"');
  }
  const { command, settings: given } = invocation;
  const baseUrl = baseUrlFor(url ?? '', name, given.cleanRules?.baseUrl);
  const settings = { ...given, cleanRules: { ...given.cleanRules, baseUrl } };
  const input = openText(wellFormed(html), baseUrl);
  const job = { name, settings, input };
  const { source, options } = readingFor(input, withWarnings(settings.options, name, new Set()), command, job);
  return (command as Required<Command>).fieldsOf(source, options, job);
}

/** The line's own address, resolved against that of `--base-url`. */
function baseUrlFor(url: unknown, name: string, given: string | URL | undefined): string | undefined {
  const base = given?.toString();
  if (url === '') return base;
  const own = typeof url === 'string' && URL.canParse(url, base) ? new URL(url, base).href : null;
  if (own !== null && URL.canParse('a', own)) return own;
  report(`${name}: warning: Links were not resolved against "url", which is no absolute address`);
  return base;
}

/** Many readers of JSON refuse half of a surrogate pair. */
function wellFormed(text: string): string {
  return (text as string & { toWellFormed(): string }).toWellFormed();
}

/** The line's own members as they were written, then the fields that are added or replaced. */
function* lineOf(own: ReadonlyMap<string, string>, fields: JsonObject): Generator<string, void> {
  const kept = [...own].flatMap(([field, member]) => (Object.hasOwn(fields, field) ? [] : `${member},`));
  // Here a carriage return can only be white space, and some readers would end the line at it.
  let opening: string | null = `{${kept.join('').replaceAll('\r', '')}`;
  for (const piece of jsonLine(fields, escapedJson)) {
    yield opening === null ? piece : opening + piece.slice(1);
    opening = null;
  }
}
