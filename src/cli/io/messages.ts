// Standard error and the exit status.

import { escapeLine } from './escape.js';
import { printablePath } from './paths.js';

const FAILURE_STATUS = 2;
const ERASE_LINE = '\r\x1b[K';

/** What a message has to write first to get a line of its own on the terminal. */
let lineOpener = '';
let diversion: ((message: string) => void) | null = null;

// With nobody left to read messages, the work is still worth doing.
process.stderr.on('error', () => {});

export function currentStatus(): number {
  return Number(process.exitCode ?? 0);
}

/** The command ends with the highest status that was asked for. */
export function raiseStatus(status: number): void {
  process.exitCode = Math.max(currentStatus(), status);
}

/** For a worker, which leaves the terminal to the main thread. */
export function divertMessages(take: (message: string) => void): void {
  diversion = take;
}

export function report(message: string): void {
  if (diversion !== null) {
    diversion(message);
    return;
  }
  process.stderr.write(`${lineOpener}tagmend: ${escapeLine(printablePath(message))}\n`);
  lineOpener = '';
}

/** Prints one line, and makes the command fail when it ends. */
export function reportFailure(message: string): void {
  report(message);
  raiseStatus(FAILURE_STATUS);
}

/** Standard output may share the terminal. */
export function noteTerminalOutput(text: string): void {
  if (process.stderr.isTTY) lineOpener = text.endsWith('\n') ? '' : '\n';
}

/** Shows a line on a terminal until the next message or progress replaces it. */
export function showProgress(progress: string): void {
  if (!process.stderr.isTTY) return;
  // With wrapping off, a long line stays one line that can be erased.
  process.stderr.write(`${ERASE_LINE}\x1b[?7l${escapeLine(progress)}\x1b[?7h`);
  lineOpener = ERASE_LINE;
}
