import { getSystemErrorMap } from 'node:util';

/** A failure that the user can put right. Its message is all they are shown. */
export class CommandError extends Error {}

/** The system's own words ("no such file or directory"), without Node's code, call and path around them. */
export function describeSystemError(error: NodeJS.ErrnoException): string {
  if (error.code === 'EISDIR') return 'is a directory';
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}
