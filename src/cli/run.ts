import type { RepairCode } from '../index.js';
import type { Invocation } from './arguments.js';
import { describeFailure } from './errors.js';
import { inputName, type OpenInput, openInput } from './io/input.js';
import { reportFailure } from './io/messages.js';
import { withWarnings } from './io/warnings.js';
import { readingFor } from './kinds/reading.js';

/** The command's text for one input. `warned` collects what the user was warned of, and `vet` may refuse the input. */
export async function* resultFor(
  argument: string,
  { command, settings }: Invocation,
  warned = new Set<RepairCode>(),
  vet?: (input: OpenInput) => void,
): AsyncGenerator<string, void> {
  const name = inputName(argument);
  const input = await openInput(argument, settings, command.holdsInput || settings.onlyMain);
  try {
    vet?.(input);
    const job = { name, settings, input };
    const { source, options } = readingFor(input, withWarnings(settings.options, name, warned), command, job);
    yield* command.run(source, options, job);
  } finally {
    input.close();
  }
}

/** Whether the work on an input went well. As with cat, one bad input does not cost the others. */
export async function attempt(input: string, work: () => Promise<void>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    reportFailure(`${inputName(input)}: ${describeFailure(error)}`);
    return false;
  }
}
