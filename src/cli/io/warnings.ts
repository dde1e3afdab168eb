import type { Options, Repair, RepairCode } from '../../index.js';
import { inTermsOfFlags } from '../flags/limit-flags.js';
import { report } from './messages.js';

// The repairs that may not be what the user wants.
const OF_ENCODINGS: ReadonlySet<RepairCode> = new Set([
  'guessed-encoding',
  'undecodable-bytes',
  'mislabelled-encoding',
]);
/** These have a place only in a full report, which is too costly for a warning. */
const OF_LIMITS: ReadonlySet<RepairCode> = new Set(['too-deep', 'hold-back-exceeded']);

/** A repair's message, with the flag that has a say in it. */
export function messageOf({ code, message }: Repair): string {
  if (OF_ENCODINGS.has(code)) return `${message} (to choose the encoding, use --encoding)`;
  return OF_LIMITS.has(code) ? inTermsOfFlags(message) : message;
}

/** Options that warn about one input, once for each code. `warned` collects the codes. */
export function withWarnings(options: Options, inputName: string, warned: Set<RepairCode>): Options {
  function onRepair(repair: Repair): void {
    const { code, line, column } = repair;
    if (!(OF_ENCODINGS.has(code) || OF_LIMITS.has(code)) || warned.has(code)) return;
    warned.add(code);
    report(`${inputName}${OF_LIMITS.has(code) ? '' : `:${line}:${column}`}: warning: ${messageOf(repair)}`);
  }
  return { ...options, onRepair };
}
