import * as tagmend from 'tagmend';
import { describe, expect, it } from 'vitest';

describe('selectedcontent', () => {
  const select = (copy) => `<select><selectedcontent>${copy}</selectedcontent><option>b</option></select>`;

  it('takes a copy of the chosen option', () => {
    expect(tagmend.balance(select('a'))).toBe(select('b'));
  });

  it.each(['option', 'selectedcontent'])('is left as written in a select inside <%s>', (name) => {
    const html = `<${name}>${select('a')}</${name}>`;
    expect(tagmend.balance(html, { synthesizeParents: false })).toBe(html);
  });

  it('keeps its text when no option is chosen and the context is an option', () => {
    const html = '<select><selectedcontent>a</selectedcontent></select>';
    expect(tagmend.balance(html, { context: 'option' })).toBe(html);
  });

  it('keeps its text in a supplied select', () => {
    const html = '<optgroup><selectedcontent>a</selectedcontent></optgroup>';
    expect(tagmend.balance(html)).toBe(`<select>${html}</select>`);
  });
});
