import { ATTRIBUTES, CONTEXTS, DOCTYPES, RECENT_CONTEXTS, RECENT_THEMES, TEXT, THEMES } from './markup-themes.js';
import { Random } from './random.js';

/** Yields `{ input, context }`, two in five of them documents. `recentSyntax` adds selects and instructions. */
export function* generateMarkup({ seed, count, recentSyntax }) {
  const random = new Random(seed);
  const themes = Object.values(recentSyntax ? { ...THEMES, ...RECENT_THEMES } : THEMES);
  const contexts = recentSyntax ? [...CONTEXTS, ...RECENT_CONTEXTS] : CONTEXTS;
  for (let made = 0; made < count; made++) {
    const context = random.below(5) < 2 ? null : random.pick(contexts);
    const doctype = context === null && random.oneIn(2) ? random.pick(DOCTYPES) : '';
    const input = doctype + markup(random, themes);
    yield { input: random.oneIn(10) ? input.slice(0, random.below(input.length)) : input, context };
  }
}

/** Keeps to a few themes, since tags drawn from all of HTML would seldom meet the ones that they interact with. */
function markup(random, themes) {
  const chosen = Array.from({ length: 1 + random.below(4) }, () => random.pick(themes));
  if (random.oneIn(3)) chosen.push(THEMES.formatting);
  if (random.oneIn(4)) chosen.push(THEMES.tables);
  const length = 1 + random.below(random.pick([8, 20, 50]));
  return Array.from({ length }, () => piece(random, random.pick(random.oneIn(15) ? themes : chosen))).join('');
}

function piece(random, { names, pieces }) {
  if (random.oneIn(6)) return random.oneIn(8) ? '<!--c-->' : random.pick(TEXT);
  if (random.below(names.length + pieces.length) < pieces.length) return random.pick(pieces);
  const name = random.oneIn(20) ? random.pick(names).toUpperCase() : random.pick(names);
  let attributes = '';
  while (random.oneIn(8)) attributes += ` ${random.pick(ATTRIBUTES)}`;
  return `<${random.oneIn(3) ? '/' : ''}${name}${attributes}${random.oneIn(15) ? '/' : ''}>`;
}
