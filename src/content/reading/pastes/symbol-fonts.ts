// Symbol and Wingdings draw other signs in the places of letters. Without the font, "J" has to become the face itself.

import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { copyOf } from '../../support/vocabulary.js';
import { RewritingStep, styleWithout } from '../rewriting-step.js';
import type { CleaningStep } from '../walker.js';
import { firstFontOf } from './fonts.js';

/** Runs of signs, by the code of the first in each. */
const FONTS: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  symbol: {
    33: '!∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
    161: 'ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪',
    241: '⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭',
  },
  wingdings: {
    33: '✏✂✁👓🔔📖🕯☎✆✉🖃📪📫📬📭📁📂📄🗏🗐🗄⌛⌨🖱🖲💻🖴🖫🖬✇✍🖎✌👌👍👎☜☞☝☟✋☺😐☹💣☠⚐🏱✈☼💧❄🕆✞🕈✠✡☪☯ॐ☸♈♉♊♋♌♍♎♏♐♑♒♓&&●❍■□◻❑❒⬧⧫◆❖⬥⌧⮹⌘❀✿❝❞',
    128: '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿',
    158: '·•▪○⭕⭕◉◎○▪☐🟂✦★✶✴✹✵',
    213: '⌫⌦⮘➢⮙⮛',
    223: '←→↑↓↖↗↙↘←→↑↓↖↗↙↘⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✓☒☑',
  },
};
/** What the bytes from 0x80 are in the encoding in which Word names them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const PRIVATE_USE = 0xf000;

const signsByFont = new Map<string, ReadonlyMap<string, string>>();

function signsOf(font: string): ReadonlyMap<string, string> | null {
  if (!Object.hasOwn(FONTS, font)) return null;
  const known = signsByFont.get(font);
  if (known !== undefined) return known;
  const signs = new Map([['\uF020', ' ']]);
  for (const [first, run] of Object.entries(FONTS[font] ?? {})) {
    for (const [offset, sign] of Array.from(run).entries()) {
      const code = Number(first) + offset;
      signs.set(WINDOWS_1252[code - 0x80] ?? String.fromCharCode(code), sign);
      signs.set(String.fromCharCode(PRIVATE_USE + code), sign);
    }
  }
  signsByFont.set(font, signs);
  return signs;
}

class SymbolFonts extends RewritingStep {
  /** For each open element. */
  private readonly signs: (ReadonlyMap<string, string> | null)[] = [];

  override close(element: ElementRecord): void {
    this.signs.pop();
    super.close(element);
  }

  override text(data: string, location?: Location): void {
    const signs = this.signs.at(-1);
    this.next.text(signs ? data.replace(/\S/g, (character) => signs.get(character) ?? character) : data, location);
  }

  protected rewrite(element: ElementRecord): ElementRecord {
    const font = firstFontOf(element);
    // Editors leave the font of a bullet on its whole item, where the text is plainly not meant to be in it.
    const signs = /^(?:span|font|[biu]|em|strong|td)$/.test(element.name) ? signsOf(font) : null;
    this.signs.push(font === '' ? (this.signs.at(-1) ?? null) : signs);
    if (signs === null) return element;
    const { face: _, style, ...attribs } = element.attribs;
    const rest = styleWithout(style ?? '', /^font-family/i);
    return copyOf(element, element.name, rest === '' ? attribs : { ...attribs, style: rest });
  }
}

export const SYMBOL_FONTS: CleaningStep<unknown> = {
  sign: {
    tests: { font: (element) => Object.hasOwn(FONTS, firstFontOf(element)) },
    styles: /font-family\s*:[\s"']*(?:symbol|wingdings)/,
  },
  create: (next) => new SymbolFonts(next),
};
