import type { ErrorCodes, ParserError } from 'parse5-original';
import type { VFile } from 'vfile';
import { isSyntaxError } from '../../model/repairs/codes.js';
import { positionOf } from './builder.js';

/** `0` or `false` ignores an error, `1` or `true` makes it a warning, and `2` makes it fatal. */
export type ErrorSeverity = boolean | 0 | 1 | 2 | null | undefined;

type CamelCase<Code extends string> = Code extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Code;

/** By the error's code in camel case, such as `missingDoctype`. */
export type ErrorSeverities = { [Code in `${ErrorCodes}` as CamelCase<Code>]?: ErrorSeverity };

/** Adds a message to the file, under the rule and the source that rehype-parse gives it. */
export function reportError(error: ParserError, file: VFile, severities: ErrorSeverities): void {
  const { code } = error;
  const key = code.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()) as keyof ErrorSeverities;
  const severity = Number(severities[key] ?? 1);
  if (severity === 0) return;
  const words = code.replaceAll('-', ' ').replace(/\beof\b/, 'end of input');
  const reason = words.charAt(0).toUpperCase() + words.slice(1);
  const message = file.message(reason, { place: positionOf(error), ruleId: code, source: 'hast-util-from-html' });
  message.fatal = severity === 2;
  if (isSyntaxError(code)) message.url = `https://html.spec.whatwg.org/multipage/parsing.html#parse-error-${code}`;
}
