import { fstatSync, writeFileSync } from 'node:fs';
import { describeSystemError } from '../errors.js';
import { escapeForTerminal } from './escape.js';
import { noteTerminalOutput, reportFailure } from './messages.js';

/** Standard output: exact in a pipe or a file, harmless on a terminal. */
export class StandardOutput {
  private lineIsOpen = false;
  private readonly isFile = fstatSync(1).isFile();

  constructor() {
    process.stdout.on('error', stopWriting);
  }

  /** Writes one result, starting on a line of its own. No piece is asked for until the one before has gone. */
  async write(pieces: Iterable<string> | AsyncIterable<string>, heading = '', isEscaped = false): Promise<void> {
    let opening = (this.lineIsOpen ? '\n' : '') + heading;
    try {
      for await (const piece of pieces) {
        await this.send(opening + piece, isEscaped);
        opening = '';
      }
      if (heading !== '') await this.send(opening);
    } finally {
      if (process.stdout.isTTY && this.lineIsOpen) await this.send('\n');
    }
  }

  private async send(piece: string, isEscaped = false): Promise<void> {
    if (piece === '') return;
    this.lineIsOpen = !piece.endsWith('\n');
    if (process.stdout.isTTY) noteTerminalOutput(piece);
    const text = process.stdout.isTTY && !isEscaped ? escapeForTerminal(piece) : piece;
    await this.writeExactly(text);
  }

  /** With no escapes, so not for a terminal unless they have been made. */
  async writeExactly(data: string | Uint8Array): Promise<void> {
    if (!this.isFile) {
      await new Promise((resolve) => process.stdout.write(data, resolve));
      return;
    }
    try {
      // Node's stream for a file does not notice when only part of a write went through.
      writeFileSync(1, data);
    } catch (error) {
      stopWriting(error as NodeJS.ErrnoException);
    }
  }
}

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader that has seen enough, such as head, is no failure.
  if (error.code !== 'EPIPE') reportFailure(`standard output: ${describeSystemError(error)}`);
  process.exit();
}
