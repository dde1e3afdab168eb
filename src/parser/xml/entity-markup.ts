import { NAME } from '../../html/xml.js';

const REFERENCE = `&(?:${NAME}|#\\d+|#x[\\da-fA-F]+);`;
const VALUE = `"(?:[^<&"]|${REFERENCE}){0,10000}"|'(?:[^<&']|${REFERENCE}){0,10000}'`;
const TOKEN = new RegExp(
  `[^<&]+|${REFERENCE}|<!--[^]*?-->|<!\\[CDATA\\[[^]*?\\]\\]>|<\\?[^]*?\\?>|` +
    `</(${NAME})\\s*>|<(${NAME})(?:\\s+${NAME}\\s*=\\s*(?:${VALUE})){0,100}\\s*(/?)>`,
  'uy',
);

/** Whether an entity's markup can stand in content as it is: its tags are whole, and they pair up. */
export function isBalancedMarkup(markup: string): boolean {
  const open: string[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < markup.length; ) {
    const [token, endName, startName, slash] = TOKEN.exec(markup) ?? [];
    if (token === undefined || (endName !== undefined && open.pop() !== endName)) return false;
    if (startName !== undefined && slash === '') open.push(startName);
  }
  return open.length === 0;
}
