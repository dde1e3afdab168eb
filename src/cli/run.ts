import type { RepairCode } from '../index.js';
import type { Invocation } from './arguments.js';
import { describeFailure } from './errors.js';
import { inputName, openInput } from './io/input.js';
import { reportFailure } from './io/messages.js';
import { withWarnings } from './io/warnings.js';

/** The command's text for one input. `warned` collects what the user was warned of. */
export async function* resultFor(
  input: string,
  { command, settings }: Invocation,
  warned = new Set<RepairCode>(),
): AsyncGenerator<string, void> {
  const name = inputName(input);
  const options = withWarnings(settings.options, name, warned);
  yield* command.run(await openInput(input, settings.timeout), options, { name, settings });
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
