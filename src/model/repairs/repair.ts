import type { Location } from '../locations.js';
import { START } from '../locations.js';
import type { Position } from '../tracking/lines.js';
import { levelOf, REPAIRS, type RepairCode, type RepairLevel } from './codes.js';

/** One change made to the input, or one error in its syntax, at the start of the token that caused it. */
export interface Repair extends Position {
  code: RepairCode;
  /** `'note'` for what valid HTML allows, such as an omitted `</li>`. */
  level: RepairLevel;
  /** What was done, in plain words. */
  message: string;
  /** The element concerned, if there is one. */
  name: string | undefined;
}

const LONGEST_NAME_SHOWN = 60;

export function repairAt(
  code: RepairCode,
  name: string | undefined,
  at: Location = START,
  message = messageOf(REPAIRS[code], name),
): Repair {
  const { startOffset: offset, startLine: line, startCol: column, source } = at;
  return { code, level: levelOf(code), message, name, offset, line, column, source };
}

/** `element` is the location of the element that is named. */
export function messageOf(template: string, name = '', element?: Location | null): string {
  const at = template.indexOf('$');
  if (at < 0) return template;
  const subject = name.length > LONGEST_NAME_SHOWN ? `${name.slice(0, LONGEST_NAME_SHOWN)}…` : name;
  const origin = element ? ` from line ${element.startLine}` : '';
  const rest = template.startsWith('>@', at + 1) ? `>${origin}${template.slice(at + 3)}` : template.slice(at + 1);
  return template.slice(0, at) + subject + rest;
}
