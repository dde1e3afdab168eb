// Markup and options for comparing a fast path with the general one.

const NAMES = `a a b div div p span li ul td tr table pre textarea script img br meta body html image svg foreignobject
  path select option h1 x-y DIV o:p b<i`.split(/\s+/);
const ATTRIBUTES = `class href id title CLASS data-x viewbox xlink:href 1 __proto__ a"b a<b a&b a\0b @x charset`.split(
  ' ',
);
const VALUES = ['', 'x', 'a b', 'a>b', 'a<b', '&amp;', '&x', '\u00A0', '\r\n', '\0', "'", '"', 'é→', 'latin1'];
const TEXTS = ['t', ' ', '\n', '\nt', '\r\n', '\r\n t', '\r', '>', '< ', '&lt;', '&', '\u00A0', '\0', '→', '<!--c-->'];

/** Markup that is mostly written in the usual way, and departs from it in one place at a time. */
export function nearlyUsual(random) {
  const or = (usual, ...others) => (random.oneIn(8) ? random.pick(others) : usual);
  const attribute = () => {
    const quote = or('"', "'", '');
    const value = `${or('=', ' =', '= ', '')}${quote}${random.pick(VALUES)}${quote}`;
    return `${or(' ', '  ', '\n', '/', '')}${random.pick(ATTRIBUTES)}${value}`;
  };
  const open = [];
  const token = () => {
    if (random.oneIn(3)) return random.pick(TEXTS);
    if (random.oneIn(3)) return `</${or(open.pop() ?? 'p', ...NAMES)}${or('', ' ', '/', ' a="b"')}>`;
    open.push(random.pick(NAMES));
    return `<${open.at(-1)}${Array.from({ length: random.below(or(3, 8)) }, attribute).join('')}${or('', ' ', '/', ' /')}>`;
  };
  return Array.from({ length: 1 + random.below(20) }, token).join('');
}

export const READINGS = [
  {},
  {},
  { keepText: true },
  { rescue: true },
  { partial: true },
  { scripting: true },
  { selfClosing: true },
  { elements: { 'x-y': { void: true } } },
  { limits: { attributes: 2 } },
  { limits: { depth: 2 } },
  { limits: { tokenLength: 12 } },
];
