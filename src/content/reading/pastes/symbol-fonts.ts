// Symbol and Wingdings draw other symbols in the places of letters. Without the font, "J" has to become the face itself.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import { styleWithout } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { copyOf } from '../../support/vocabulary.js';
import { ANY_VALUE, type StreamStep } from '../rule.js';
import { firstFontOf } from './fonts.js';

/** Runs of symbols, by the code of the first in each. */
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

const symbolsByFont = new Map<string, ReadonlyMap<string, string>>();

function symbolsOf(font: string): ReadonlyMap<string, string> | null {
  if (!Object.hasOwn(FONTS, font)) return null;
  const known = symbolsByFont.get(font);
  if (known !== undefined) return known;
  const symbols = new Map([['\uF020', ' ']]);
  for (const [first, run] of Object.entries(FONTS[font] ?? {})) {
    for (const [offset, symbol] of Array.from(run).entries()) {
      const code = Number(first) + offset;
      symbols.set(WINDOWS_1252[code - 0x80] ?? String.fromCharCode(code), symbol);
      symbols.set(String.fromCharCode(PRIVATE_USE + code), symbol);
    }
  }
  symbolsByFont.set(font, symbols);
  return symbols;
}

class SymbolFonts extends ForwardingHandler {
  /** The open elements, and the symbols of the font in each. */
  readonly #path: { element: ElementRecord; symbols: ReadonlyMap<string, string> | null }[] = [];

  override open(written: ElementRecord): void {
    const font = firstFontOf(written);
    // Editors leave the font of a bullet on its whole item, where the text is plainly not meant to be in it.
    const own = /^(?:span|font|[biu]|em|strong|td)$/.test(written.name) ? symbolsOf(font) : null;
    const element = own === null ? written : withoutFont(written);
    this.#path.push({ element, symbols: font === '' ? (this.#path.at(-1)?.symbols ?? null) : own });
    this.next.open(element);
  }

  override close(): void {
    this.next.close(this.#path.pop()?.element as ElementRecord);
  }

  override text(data: string, location?: Location): void {
    const symbols = this.#path.at(-1)?.symbols;
    this.next.text(symbols ? data.replace(/\S/g, (character) => symbols.get(character) ?? character) : data, location);
  }
}

function withoutFont(element: ElementRecord): ElementRecord {
  const { face: _, style, ...attribs } = element.attribs;
  const rest = styleWithout(style ?? '', /^font-family/i);
  return copyOf(element, element.name, rest === '' ? attribs : { ...attribs, style: rest });
}

export const SYMBOL_FONTS: StreamStep = {
  producer: 'symbol-fonts',
  trigger: {
    attributes: { face: ANY_VALUE, style: /font-family\s*:[\s"']*(?:symbol|wingdings)/ },
    matches: (element) => Object.hasOwn(FONTS, firstFontOf(element)),
  },
  step: (next) => new SymbolFonts(next),
};
