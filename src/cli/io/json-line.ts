const SLICE_LENGTH = 2 ** 20;

type Stringify = (value: unknown) => string;

const isLong = (value: unknown): value is string => typeof value === 'string' && value.length > SLICE_LENGTH;

/** A line of JSON. One with long strings comes in pieces, as escapes could make it longer than a string can be. */
export function* jsonLine(
  fields: Readonly<Record<string, unknown>>,
  stringify: Stringify = JSON.stringify,
): Generator<string, void> {
  if (!Object.values(fields).some(isLong)) return yield `${stringify(fields)}\n`;
  let separator = '{';
  for (const [key, value] of Object.entries(fields)) {
    yield `${separator}${stringify(key)}:`;
    if (isLong(value)) yield* stringInPieces(value, stringify);
    else yield stringify(value);
    separator = ',';
  }
  yield '}\n';
}

function* stringInPieces(text: string, stringify: Stringify): Generator<string, void> {
  yield '"';
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + SLICE_LENGTH;
    // Half of a surrogate pair would be written as an escape.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield stringify(text.slice(start, end)).slice(1, -1);
  }
  yield '"';
}
