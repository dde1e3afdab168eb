/** Throws unless the value suits the option. `name` is the option's path, or '' for the options as a whole. */
export type Validator = (value: unknown, name: string) => void;

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function wrongValue(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name === '' ? 'Options' : `Option "${name}"`} must be ${expected}, not ${describe(value)}`);
}

export function must(expected: string, test: (value: unknown) => boolean): Validator {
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

export const aBoolean: Validator = must('true or false', isBoolean);
export const aString: Validator = /* @__PURE__ */ must('a string', (value) => typeof value === 'string');
export const aFunction: Validator = must('a function', (value) => typeof value === 'function');

export function oneOf(...allowed: readonly string[]): Validator {
  return must(allowed.map((each) => `"${each}"`).join(' or '), (value) => allowed.includes(value as string));
}

export function listOf(validate: Validator): Validator {
  return (value, name) => {
    if (!Array.isArray(value)) throw wrongValue(name, 'an array', value);
    for (const [index, item] of value.entries()) validate(item, `${name}[${index}]`);
  };
}

/** An object with no other keys than these. Inherited values are read, so they are checked. `undefined` is left out. */
export function shape(validators: Readonly<Record<string, Validator>>, hint = ''): Validator {
  const known = Object.keys(validators);
  return (value, name) => {
    if (!isRecord(value)) throw wrongValue(name, 'an object', value);
    const pathOf = (key: string): string => (name === '' ? key : `${name}.${key}`);
    const unknown = Object.keys(value).find((key) => !Object.hasOwn(validators, key));
    if (unknown !== undefined) {
      throw new TypeError(`Unknown option ${describe(pathOf(unknown))}; the known ones are ${known.join(', ')}${hint}`);
    }
    for (const key of keysToRead(value, known))
      if (value[key] !== undefined) (validators[key] as Validator)(value[key], pathOf(key));
  };
}

/** The known keys that an object may have a value for. A literal has few, and asking for all the others is slow. */
export function keysToRead(value: object, known: readonly string[]): readonly string[] {
  if (Object.getPrototypeOf(value) !== Object.prototype) return known;
  return Object.getOwnPropertyNames(value).filter((key) => known.includes(key));
}

export const aSignal: Validator = must(
  'an AbortSignal',
  (value) => isRecord(value) && typeof value.throwIfAborted === 'function',
);

export function aLimit(least: number): Validator {
  return must(
    `a whole number from ${least} up, or Infinity`,
    (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && (value as number) >= least),
  );
}

export function validateHandler(handler: unknown): void {
  if (!isRecord(handler)) throw new TypeError(`The handler must be an object, not ${describe(handler)}`);
}

export function validateText(input: unknown): asserts input is string {
  if (typeof input !== 'string') throw new TypeError(`Input must be a string, not ${describe(input)}`);
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** For the result of the user's function, which nothing can wait for. The error stands in for any rejection. */
export function refusePromise(result: unknown, whose: string): void {
  if (!isPromise(result)) return;
  result.then(null, () => {});
  throw new TypeError(`${whose} must not return a promise`);
}
