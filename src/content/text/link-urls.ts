/** These lead nowhere that a reader of the text could go. */
const NO_URL = /^(?:$|#|(?:javascript|vbscript|data|blob|about):)/i;

function essenceOf(url: string): string {
  return url
    .replace(/\s+/g, '')
    .replace(/^(?:https?:\/\/|mailto:|tel:)?(?:www\.)?|\/$/gi, '')
    .toLowerCase();
}

/** What has to be added to a link's text to say where it leads. */
export function urlAfter(text: string, href: string): string {
  const url = href.replace(/\p{Cc}/gu, '').trim();
  return text === '' || NO_URL.test(url) || essenceOf(text) === essenceOf(url) ? '' : ` (${url})`;
}
