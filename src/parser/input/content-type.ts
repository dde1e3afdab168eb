// Reads a Content-Type header as a browser does. https://fetch.spec.whatwg.org/#concept-header-extract-mime-type

export interface MimeType {
  /** Such as `text/html`, in lower case. */
  essence: string;
  charset: string | undefined;
}

/** The values of a header that was sent several times are joined by commas. One in quotes parts nothing. */
const VALUES = /(?:[^",]+|"(?:[^"\\]+|\\.?)*"?)+/gs;
const ESSENCE = /^[\t\n\r ]*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)[\t\n\r ]*(?:;|$)/;
/** The name, then the value in quotes or without. What follows a closing quote is ignored. */
const PARAMETERS = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]+|\\.?)*)[^;]*|([^;]*)))?/gs;
const VALID_VALUE = /^[\t -~\x80-\xFF]*$/;

function firstCharset(mimeType: string): string | undefined {
  for (const [, name, quoted, plain] of mimeType.matchAll(PARAMETERS)) {
    if (name?.toLowerCase() !== 'charset') continue;
    // An empty value counts only in quotes.
    const value = quoted?.replace(/\\(.)/gs, '$1') ?? (plain?.trimEnd() || undefined);
    if (value !== undefined && VALID_VALUE.test(value)) return value;
  }
  return undefined;
}

/** The last valid type in the header. Without a charset, it takes that of the first in its run of equal types. */
export function mimeTypeOf(header: string): MimeType | null {
  let first: MimeType | undefined;
  let last: MimeType | null = null;
  for (const [value] of header.matchAll(VALUES)) {
    const essence = ESSENCE.exec(value)?.[1]?.toLowerCase();
    if (essence === undefined || essence === '*/*') continue;
    const charset = firstCharset(value);
    if (first?.essence !== essence) first = { essence, charset };
    last = { essence, charset: charset ?? first.charset };
  }
  return last;
}
