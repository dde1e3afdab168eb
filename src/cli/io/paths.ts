// A file's name is bytes, which need not be UTF-8. In a path, each byte that is not stands as a lone surrogate from
// U+DC80 to U+DCFF, as in Python's `surrogateescape`.

import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

const ESCAPE_OFFSET = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/gu;

const byteOf = (escaped: string): number => escaped.charCodeAt(0) - ESCAPE_OFFSET;

export function decodePath(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (text) => {
    const run = Buffer.from(text, 'latin1');
    return isUtf8(run) ? run.toString() : String.fromCharCode(...Array.from(run, (byte) => ESCAPE_OFFSET + byte));
  });
}

/** What `node:fs` has to be given for a path. */
export function systemPath(path: string): string | Buffer {
  const parts = path.split(ESCAPED_BYTE);
  if (parts.length === 1) return path;
  return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.of(byteOf(part)) : Buffer.from(part))));
}

/** With such bytes shown as `\xe9`. */
export function printablePath(path: string): string {
  return path.replace(ESCAPED_BYTE, (escaped) => `\\x${byteOf(escaped).toString(16)}`);
}

/** The command's arguments. Node has put U+FFFD for bytes that are not UTF-8, but Linux still has them. */
export function exactArguments(): string[] {
  const args = process.argv.slice(2);
  if (process.platform !== 'linux' || !args.some((arg) => arg.includes('\ufffd'))) return args;
  const all = readFileSync('/proc/self/cmdline', 'latin1').split('\0');
  const exact = all.slice(-args.length - 1, -1).map((arg) => Buffer.from(arg, 'latin1'));
  return args.map((arg, index) => (exact[index]?.toString() === arg ? decodePath(exact[index]) : arg));
}
