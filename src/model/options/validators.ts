/** Throws unless the value suits the option. `name` is the option's path, for the message. */
export type Check = (value: unknown, name: string) => void;

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function wrongValue(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Option "${name}" must be ${expected}, not ${describe(value)}`);
}

export function must(expected: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!test(value)) throw wrongValue(name, expected, value);
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}

export const aBoolean: Check = must('true or false', isBoolean);
export const aString: Check = /* @__PURE__ */ must('a string', (value) => typeof value === 'string');
export const aFunction: Check = must('a function', (value) => typeof value === 'function');

export function oneOf(...allowed: readonly string[]): Check {
  return must(allowed.map((each) => `"${each}"`).join(' or '), (value) => allowed.includes(value as string));
}

export function listOf(check: Check): Check {
  return (value, name) => {
    if (!Array.isArray(value)) throw wrongValue(name, 'an array', value);
    for (const [index, item] of value.entries()) check(item, `${name}[${index}]`);
  };
}

/** An object with no other keys than these. A key whose value is `undefined` counts as left out. */
export function shape(checks: Readonly<Record<string, Check>>, hint = ''): Check {
  return (value, name) => {
    if (!isRecord(value)) {
      throw name === ''
        ? new TypeError(`Options must be an object, not ${describe(value)}`)
        : wrongValue(name, 'an object', value);
    }
    for (const key of Object.keys(value)) {
      const path = name === '' ? key : `${name}.${key}`;
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
      if (check === undefined) {
        const known = Object.keys(checks).join(', ');
        throw new TypeError(`Unknown option ${describe(path)}; the known ones are ${known}${hint}`);
      }
      if (value[key] !== undefined) check(value[key], path);
    }
  };
}

export const aSignal: Check = must(
  'an AbortSignal',
  (value) => isRecord(value) && typeof value.throwIfAborted === 'function',
);

export function aLimit(least: number): Check {
  return must(
    `a whole number from ${least} up, or Infinity`,
    (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && (value as number) >= least),
  );
}

export function checkHandler(handler: unknown): void {
  if (!isRecord(handler)) throw new TypeError(`The handler must be an object, not ${describe(handler)}`);
}

export function checkText(input: unknown): asserts input is string {
  if (typeof input !== 'string') throw new TypeError(`Input must be a string, not ${describe(input)}`);
}
