const MARKUP_START = /<[a-z_:!/?\u00C0-\uFFFF]/gi;
const REST_OF_TAG = /(?:=\s*"[^"]*"|=\s*'[^']*'|[^>=]+|=)*>?/y;
const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\u00A0': '&nbsp;' };

/** Takes written markup apart along the events that it was written from. Each method returns what it has passed. */
export class OutputReader {
  private index = 0;

  constructor(private readonly html: string) {}

  /** `start` is `<name` or `</name`. Empty if the tag was not written. */
  tag(start: string): string {
    const end = this.index + start.length;
    const isThere =
      this.html.slice(this.index, end).toLowerCase() === start.toLowerCase() && /[\s/>]/.test(this.html.charAt(end));
    if (!isThere) return '';
    REST_OF_TAG.lastIndex = end;
    REST_OF_TAG.test(this.html);
    return this.takeUntil(REST_OF_TAG.lastIndex);
  }

  /** Text is written escaped, as it is, or as it was typed. */
  text(data: string, typed: string): string {
    const escaped = data.replace(/[&<>\u00A0]/g, (character) => REFERENCES[character] as string);
    const found = [escaped, data, typed].filter((each) => this.html.startsWith(each, this.index));
    if (found.length === 0) return this.strayText();
    return this.takeUntil(this.index + Math.max(...found.map(({ length }) => length)));
  }

  /** A comment, an instruction or a doctype. */
  declaration(usual: string, typed: string): string {
    const found = [usual, typed].find((each) => each.endsWith('>') && this.html.startsWith(each, this.index));
    if (found !== undefined) return this.takeUntil(this.index + found.length);
    const isThere = /^<[!?]/.test(this.html.slice(this.index, this.index + 2));
    return isThere ? this.takeUntil(this.html.indexOf('>', this.index) + 1 || this.html.length) : '';
  }

  /** Whatever stands before the next markup. */
  strayText(): string {
    MARKUP_START.lastIndex = this.index;
    return this.takeUntil(MARKUP_START.exec(this.html)?.index ?? this.html.length);
  }

  rest(): string {
    return this.takeUntil(this.html.length);
  }

  private takeUntil(end: number): string {
    const taken = this.html.slice(this.index, end);
    this.index = end;
    return taken;
  }
}
