import { asciiLowerCase } from '../html/characters.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord, Filter, Handler } from '../model/events.js';
import { type Location, type SpelledLocation, spellingAt } from '../model/locations.js';
import { SPELLING, textSpelling } from '../model/spelling.js';

/** Wrappers are looked for this far from either end, so that a huge script streams and its cuts do not matter. */
const REACH = 512;
const LONGEST_MARK = '</script>'.length;
/** Stands for a template block, in which nothing is looked for. */
const BLOCK = '\uFFFC';

const OPENER = /<!--+(?![->])|<!\[CDATA\[/.source;
const CLOSER = /-->|(?:<!)?\]\]>/.source;
/** The two that were meant to work in both HTML and XHTML. */
const POLYGLOT = /<!--\/\/--><!\[CDATA\[\/\/><!--|<!--\/\*--><!\[CDATA\[\/\*><!--\*\//.source;
const OPENERS = new RegExp(String.raw`^(?:\s*(?:${POLYGLOT}|/\*\s*(?:${OPENER})\s*\*/|(?://[ \t]*)?(?:${OPENER})))+`);
const CLOSERS = new RegExp(String.raw`(?:(?:/\*\s*(?:${CLOSER})\s*\*/|(?://+[ \t]*-*)?(?:${CLOSER}))\s*)+$`);
/** The first character of all that steers a parser through a script. */
const MARKS = /<(?=!--|\/?script[\t\n\f\r />])|-(?=->)/gi;

/** In other scripts, such as templates, a comment is content. */
type Language = 'javascript' | 'json' | 'css' | 'other';

interface Piece {
  data: string;
  readonly original: string;
  readonly place: [location?: Location];
  readonly isBlock: boolean;
}

/**
 * A filter that strips the comment and CDATA marks around the content of `script` and `style`. A `</script>` that only
 * the comment kept from ending its element becomes `<\/script>`.
 */
export function stripScriptWrappers(): Filter {
  return (next) => {
    let content: Unwrapper | null = null;
    function finish(): void {
      content?.finish();
      content = null;
    }
    return {
      open(element) {
        finish();
        const language = languageOf(element);
        if (language !== null) content = new Unwrapper(language, next);
        next.open(element);
      },
      close(element) {
        finish();
        next.close(element);
      },
      text(data, ...place) {
        if (content === null) next.text(data, ...place);
        else content.add({ data, original: data, place, isBlock: false });
      },
      opaque(original, ...place) {
        if (content === null) next.opaque(original, ...place);
        else content.add({ data: BLOCK, original, place, isBlock: true });
      },
      comment(...event) {
        finish();
        next.comment(...event);
      },
      instruction(...event) {
        finish();
        next.instruction(...event);
      },
    };
  };
}

function languageOf({ name, namespace, attribs }: ElementRecord): Language | null {
  if (namespace !== HTML_NAMESPACE || !/^(?:script|style)$/i.test(name)) return null;
  if (asciiLowerCase(name) === 'style') return 'css';
  const type = Object.entries(attribs).find(([key]) => asciiLowerCase(key) === 'type')?.[1] ?? '';
  if (/^\s*(?:module\s*)?$|(?:java|ecma|j|live)script/i.test(type)) return 'javascript';
  return /json|importmap/i.test(type) ? 'json' : 'other';
}

/** Edits the content of one element. Each piece goes on with the location that it came with. */
class Unwrapper {
  readonly #held: Piece[] = [];
  #heldLength = 0;
  #isWrapped: boolean | undefined;
  /** Where a parser that reads the output would be: https://html.spec.whatwg.org/multipage/parsing.html#script-data-state */
  #escape: 'none' | 'comment' | 'nested-script' = 'none';
  readonly #language: Language;
  readonly #next: Required<Handler>;

  constructor(language: Language, next: Required<Handler>) {
    this.#language = language;
    this.#next = next;
  }

  add(piece: Piece): void {
    this.#held.push(piece);
    this.#heldLength += piece.data.length;
    if (this.#heldLength > REACH) this.#isWrapped ??= this.#stripOpeners();
    if (this.#isWrapped !== undefined) this.#release(this.#isWrapped ? REACH + LONGEST_MARK : 0);
  }

  finish(): void {
    this.#isWrapped ??= this.#stripOpeners();
    if (this.#isWrapped) this.#stripClosers();
    this.#release(0);
    // Without the end of its comment, the script would swallow its own end tag.
    if (this.#escape === 'nested-script') this.#next.text('\n//-->');
  }

  #stripOpeners(): boolean {
    const start = this.#peek(REACH);
    const openers = OPENERS.exec(start)?.[0];
    if (openers === undefined || (this.#language === 'other' && openers.includes('<!--'))) return false;
    const rest = start.slice(openers.length);
    const isOneLine = this.#heldLength <= REACH && !rest.trimEnd().includes('\n');
    // To JavaScript, the words in `<!-- hide from old browsers` are a comment.
    const hasWords = /(?:\/\/|<!--).*$/.test(openers) && !openers.endsWith('*/') && /^[ \t]*(?!\/\/)\S/.test(rest);
    let slashes = this.#language === 'javascript' && hasWords && !isOneLine ? '//' : '';
    let left = openers.length;
    this.#heldLength += slashes.length - left;
    for (const piece of this.#held) {
      const cut = Math.min(left, piece.data.length);
      piece.data = slashes + piece.data.slice(cut);
      left -= cut;
      slashes = '';
    }
    return true;
  }

  #stripClosers(): void {
    const closers = CLOSERS.exec(this.#peek(this.#heldLength).slice(-REACH))?.[0] ?? '';
    if (this.#language === 'other' && closers.includes('-->')) return;
    let left = closers.length;
    this.#heldLength -= left;
    for (const piece of [...this.#held].reverse()) {
      const cut = Math.min(left, piece.data.length);
      piece.data = piece.data.slice(0, piece.data.length - cut);
      left -= cut;
    }
  }

  #peek(length: number): string {
    let text = '';
    for (const { data } of this.#held) {
      if (text.length >= length) break;
      text += data.slice(0, length - text.length);
    }
    return text;
  }

  /** Sends on each piece that has at least `kept` characters after it. */
  #release(kept: number): void {
    while (this.#held.length > 0 && this.#heldLength - (this.#held[0] as Piece).data.length >= kept) {
      const { data, original, place, isBlock } = this.#held.shift() as Piece;
      this.#heldLength -= data.length;
      if (isBlock) this.#next.opaque(original, ...place);
      else if (data !== '') {
        const text = this.#isWrapped && this.#language !== 'css' ? this.#keptInside(data) : data;
        this.#next.text(text, ...(text === original ? place : respelled(place, text)));
      }
    }
  }

  #keptInside(data: string): string {
    const text = data + this.#peek(LONGEST_MARK);
    const marked = text.replace(MARKS, (first, at: number) => {
      if (at >= data.length) return first;
      const second = text.charAt(at + 1);
      if (second === '/' && this.#escape !== 'nested-script') return '<\\';
      if (second === '-') this.#escape = 'none';
      else if (second === '/' || (second === '!' && this.#escape === 'none')) this.#escape = 'comment';
      else if (second !== '!' && this.#escape === 'comment') this.#escape = 'nested-script';
      return first;
    });
    return marked.slice(0, marked.length - (text.length - data.length));
  }
}

/** Under `preserve`, edited text keeps its CRLF line ends. */
function respelled(place: Piece['place'], text: string): Piece['place'] {
  const spelling = spellingAt(place[0]);
  if (!spelling?.markup.includes('\r\n')) return place;
  return [
    {
      ...place[0],
      [SPELLING]: textSpelling(text.replaceAll('\n', '\r\n'), text, spelling.textMode),
    } as SpelledLocation,
  ];
}
