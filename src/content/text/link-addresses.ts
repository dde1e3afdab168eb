const LONGEST_COMPARED = 2048;
/** These lead nowhere that a reader of the text could go. */
const NO_ADDRESS = /^(?:$|#|(?:javascript|vbscript|data|blob|about):)/i;

function essenceOf(address: string): string {
  return address
    .replace(/\s+/g, '')
    .replace(/^(?:https?:\/\/|mailto:|tel:)?(?:www\.)?|\/$/gi, '')
    .toLowerCase();
}

/** Follows one link, to say at its end what has to be added to its text. */
export class LinkAddress {
  private readonly address: string;
  private text = '';

  constructor(href: string) {
    this.address = href.replace(/\p{Cc}/gu, '').trim();
  }

  addText(data: string): void {
    const room = LONGEST_COMPARED - this.text.length;
    if (room > 0) this.text += (this.text === '' ? data.trimStart() : data).slice(0, room);
  }

  get suffix(): string {
    const { address, text } = this;
    return text === '' || NO_ADDRESS.test(address) || essenceOf(text) === essenceOf(address) ? '' : ` (${address})`;
  }
}
