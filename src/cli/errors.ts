import { getSystemErrorMap } from 'node:util';
import { LimitError } from '../index.js';
import { inTermsOfFlags } from './flags/limit-flags.js';

/** A failure that the user can put right. Its message is all they are shown. */
export class CommandError extends Error {}

/** The system's own words ("no such file or directory"), without Node's code, call and path around them. */
export function describeSystemError(error: NodeJS.ErrnoException): string {
  if (error.code === 'EISDIR') return 'is a directory';
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

/** One line for the user. Even a bug gets no more, so that it costs only the input that met it. */
export function describeFailure(error: unknown): string {
  if (error instanceof CommandError) return error.message;
  if (error instanceof LimitError) return inTermsOfFlags(error.message);
  if (error instanceof Error && 'syscall' in error) return describeSystemError(error as NodeJS.ErrnoException);
  if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_WORKER_OUT_OF_MEMORY') return 'out of memory';
  return `unexpected ${String(error)}`;
}
