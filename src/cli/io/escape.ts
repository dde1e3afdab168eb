// A terminal obeys control characters, and the bidirectional overrides reorder what stands around them.
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Shows every control character, so that the text stays on one line. */
export function escapeLine(text: string): string {
  return text.replace(CONTROLS, escapeCharacter);
}

/** Shows every control character but line feeds and tabs. */
export function escapeForTerminal(text: string): string {
  return text.replace(CONTROLS, (control) =>
    control === '\n' || control === '\t' ? control : escapeCharacter(control),
  );
}

/** `JSON.stringify` leaves some control characters as they are. */
export function escapedJson(value: unknown): string {
  return JSON.stringify(value).replace(
    CONTROLS,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function escapeCharacter(control: string): string {
  const hex = control.charCodeAt(0).toString(16);
  return SHORT_ESCAPES[control] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
}
