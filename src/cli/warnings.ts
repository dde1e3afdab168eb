import type { Options, Repair, RepairCode } from '../index.js';
import { inTermsOfFlags } from './limit-flags.js';
import { report } from './messages.js';

const NAME_THE_ENCODING = ' (to choose the encoding, use --encoding)';

/** The repairs that may not be what the user wants, with what to add to their messages. */
const WARNINGS: ReadonlyMap<RepairCode, string> = new Map([
  ['guessed-encoding', NAME_THE_ENCODING],
  ['undecodable-bytes', NAME_THE_ENCODING],
  ['mislabelled-encoding', NAME_THE_ENCODING],
  ['too-deep', ''],
  ['hold-back-exceeded', ''],
]);

/** Options that warn about one input, once for each code. `warned` collects the codes. */
export function withWarnings(options: Options, inputName: string, warned: Set<RepairCode>): Options {
  function onRepair({ code, message, line, column }: Repair): void {
    const advice = WARNINGS.get(code);
    if (advice === undefined || warned.has(code)) return;
    warned.add(code);
    report(`${inputName}:${line}:${column}: warning: ${inTermsOfFlags(message)}${advice}`);
  }
  return { ...options, onRepair };
}
