// TeX has no escapes for Markdown. So a sign that would end a formula, or what that stands in, gets another of its names.

/** An empty group in front of one of these keeps a URL from becoming a link. */
const IN_BARE_URL = /(?<=www)\.|(?<=:)\/\/|(?<=[\w.+-])@(?=[\w-])/gi;
const TOKEN = /\\(?:text(?!style|color)[a-z]*|[hmf]box|tag\*?) ?\{|\\`[a-z]|\\.?|[{}$`|]/g;
/** In a formula, and in its text. */
const NAMES: Readonly<Record<string, readonly [string, string]>> = {
  '\\': ['', ''],
  '`': ['\\lq ', '\\lq{}'],
  '\\`': ['\\grave ', '\\lq{}'],
  '|': ['\\vert ', '\\textbar{}'],
  '\\|': ['\\Vert ', '\\textbardbl{}'],
  '\\$': ['\\text{\\textdollar}', '\\textdollar{}'],
};
const COLUMNS = /\\begin ?\{d?array\} ?\{[^{}]*\}/g;
/** The brackets of an optional argument have no other names. */
const BRACKET = /\\(?:sqrt|smash|rule|x[a-z]+|\\)\*? ?\[(?:[^[\]\\]|\\[a-z,;! ])*\]|\\.|[[\]]/gi;
const DISPLAY_ONLY =
  /\\(begin|end) ?\{(align|alignat|gather|equation|split|multline)\*?\}|\\tag(\*?) ?\{([^{}]*)\}|\\\\/g;
const INLINE_ENVIRONMENTS: Readonly<Record<string, string>> = {
  align: 'aligned',
  split: 'aligned',
  alignat: 'alignedat',
};

export interface TexPlace {
  /** Whether it has lines of its own. */
  readonly isBlock: boolean;
  readonly isInCell: boolean;
  readonly isInLink: boolean;
}

export function withNamedBrackets(tex: string): string {
  return tex.replace(BRACKET, (found) => (found === '[' ? '\\lbrack{}' : found === ']' ? '\\rbrack{}' : found));
}

/** KaTeX refuses a numbered equation within a line. */
function forOneLine(tex: string): string {
  return tex.replace(DISPLAY_ONLY, (found, edge?: string, name = '', star?: string, tag?: string) => {
    if (edge !== undefined) return `\\${edge}{${INLINE_ENVIRONMENTS[name] ?? 'gathered'}}`;
    return tag === undefined ? found : `\\qquad\\text{${star ? tag : `(${tag})`}}`;
  });
}

function withNamedSigns(tex: string, { isBlock, isInCell }: TexPlace): string {
  /** For each open group, whether text goes on after it. */
  const outer: boolean[] = [];
  let isText = false;
  let innerFormulas = 0;
  return tex.replace(TOKEN, (found) => {
    if (found === '}') {
      isText = outer.pop() ?? false;
    } else if (found.endsWith('{') && found !== '\\{') {
      outer.push(isText);
      isText ||= found !== '{';
    } else if (found === '$' && (isText || innerFormulas > 0)) {
      innerFormulas += isText ? 1 : -1;
      isText = !isText;
      if (!isBlock) return isText ? '\\)' : '\\(';
    } else if (found.endsWith('$')) {
      return isBlock ? '\\$' : (NAMES['\\$']?.[Number(isText)] as string);
    } else if (/^\\`./.test(found)) {
      return isText ? `${found.charAt(2)}\u0300`.normalize() : `\\grave ${found.charAt(2)}`;
    }
    return found.endsWith('|') && !isInCell ? found : (NAMES[found]?.[Number(isText)] ?? found);
  });
}

/** Keeps a line of TeX from starting a list, a quote, a heading, a fence or a rule. */
function asOwnLine(tex: string): string {
  const line = tex.replace(/^([-+*]|\d+[.)]) /, '$1');
  return /^(?:[>#]|~~~|[-=_*|: ]+$)/.test(line) ? `{}${line}` : line;
}

/** A line of TeX in its dollar signs, and harmless to a parser that knows no formulas. */
export function delimited(line: string, isDisplayed: boolean, place: TexPlace): string {
  let tex = place.isBlock ? line : forOneLine(line);
  // A rule between columns has no other name, but it can be dashed.
  if (place.isInCell) tex = tex.replace(COLUMNS, (columns) => columns.replaceAll('|', ':'));
  tex = withNamedSigns(place.isInLink ? withNamedBrackets(tex) : tex, place)
    .replaceAll('](', '] (')
    .replace(IN_BARE_URL, '{}$&')
    .replace(/ $|^$/, '{}');
  if (place.isBlock) return `$$\n${asOwnLine(tex)}\n$$`;
  return isDisplayed ? `$$${tex}$$` : `$${tex}$`;
}
