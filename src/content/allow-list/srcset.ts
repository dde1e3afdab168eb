// https://html.spec.whatwg.org/multipage/images.html#parsing-a-srcset-attribute

export interface Candidate {
  readonly url: string;
  /** Its width or density, or empty. */
  readonly size: string;
}

/** A URL runs to the next space, and may hold commas. */
const CANDIDATE_URL = /[^\t\n\f\r ,][^\t\n\f\r ]*/g;
/** Descriptors run to the next comma that is not in parentheses. */
const IN_DESCRIPTORS = /\([^)]*\)?|,/g;
const SIZE = /^(?:\d+w(?: \d+h)?|\d+h \d+w|(?:\d+|\d*\.\d+)(?:[eE][+-]?\d+)?x)?$/;

function endOfDescriptors(srcset: string, start: number): number {
  IN_DESCRIPTORS.lastIndex = start;
  let found = IN_DESCRIPTORS.exec(srcset);
  while (found !== null && found[0] !== ',') found = IN_DESCRIPTORS.exec(srcset);
  return found?.index ?? srcset.length;
}

/** The candidates that a browser would choose from. */
export function candidatesIn(srcset: string): Candidate[] {
  const candidates: Candidate[] = [];
  CANDIDATE_URL.lastIndex = 0;
  for (let found = CANDIDATE_URL.exec(srcset); found !== null; found = CANDIDATE_URL.exec(srcset)) {
    const start = CANDIDATE_URL.lastIndex;
    let length = found[0].length;
    while (found[0][length - 1] === ',') length--;
    CANDIDATE_URL.lastIndex = length < found[0].length ? start : endOfDescriptors(srcset, start);
    const size = srcset
      .slice(start, CANDIDATE_URL.lastIndex)
      .replace(/[\t\n\f\r ]+/g, ' ')
      .trim();
    if (SIZE.test(size)) candidates.push({ url: found[0].slice(0, length), size });
  }
  return candidates;
}
