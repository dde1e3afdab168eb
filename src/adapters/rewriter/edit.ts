import type { Callback } from './callbacks.js';

/** How content is inserted. */
export interface ContentOptions {
  /** Insert the content as markup. Default: `false`, which inserts it as text. */
  html?: boolean;
}

export interface Content {
  readonly data: string;
  readonly isHtml: boolean;
}

/** What handlers have asked for at one token. */
export class Edit {
  before: Content[] | null = null;
  /** The last of these comes first. */
  after: Content[] | null = null;
  replacement: Content | null = null;
  isRemoved = false;
  /** The new name of a tag, or the new text of a comment. */
  value: string | null = null;
  isOver = false;

  /** Itself, for as long as a handler may use it. */
  get current(): this {
    if (this.isOver) throw new TypeError('This content token is no longer valid, since its handler has ended');
    return this;
  }

  addBefore(content: string, options?: ContentOptions): void {
    this.before ??= [];
    this.before.push(contentOf(content, options));
  }

  addAfter(content: string, options?: ContentOptions): void {
    this.after ??= [];
    this.after.push(contentOf(content, options));
  }

  replace(content: string, options?: ContentOptions): void {
    this.replacement = contentOf(content, options);
    this.isRemoved = true;
  }
}

function contentOf(content: unknown, options?: ContentOptions): Content {
  return { data: stringOf(content), isHtml: Boolean(options?.html) };
}

/** A number or a URL has a string. A response, a stream or a promise that was not awaited has none. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value;
  const text = String(value);
  if (value === undefined || text.startsWith('[object ')) throw new TypeError(`Expected a string, not ${text}`);
  return text;
}

/** What handlers have asked for at an element's end. */
export class ElementEnd extends Edit {
  callback: Callback | null = null;
  dropsContent = false;
  /** Whether the element has begun raw text in the output. */
  endsRawText = false;

  constructor(readonly name: string) {
    super();
  }
}
