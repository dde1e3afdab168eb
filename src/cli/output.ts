import { describeSystemError } from './errors.js';
import { escapeForTerminal, escapeLine } from './escape.js';

const FAILURE_STATUS = 2;

/** Prints one line on standard error, and makes the command fail when it ends. */
export function reportFailure(message: string): void {
  process.stderr.write(`tagmend: ${escapeLine(message)}\n`);
  process.exitCode = FAILURE_STATUS;
}

/** Standard output: exact in a pipe or a file, harmless on a terminal. */
export class Output {
  private lineIsOpen = false;

  constructor() {
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // A reader that has seen enough, such as head, is no failure.
      if (error.code !== 'EPIPE') reportFailure(`standard output: ${describeSystemError(error)}`);
      process.exit();
    });
  }

  /** Writes one whole result, starting on a line of its own. */
  async write(result: string): Promise<void> {
    if (result === '') return;
    let text = this.lineIsOpen ? `\n${result}` : result;
    if (process.stdout.isTTY) text = escapeForTerminal(text.endsWith('\n') ? text : `${text}\n`);
    this.lineIsOpen = !text.endsWith('\n');
    await new Promise((resolve) => process.stdout.write(text, resolve));
  }
}
