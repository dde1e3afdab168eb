// Errors in what starts with `<!`, `<?`, or `</` and no letter.

import { isSpace, skipSpace } from '../../../html/characters.js';
import type { RepairCode } from '../../../model/repairs/codes.js';

/** `markup` is the whole token. It is not `closed` if the input ends inside it. */
export function declarationErrors(markup: string, closed: boolean): Iterable<RepairCode> {
  if (markup.startsWith('<!--')) return commentErrors(markup, closed);
  const body = closed ? markup.slice(0, -1) : markup;
  if (body.startsWith('</')) return [body === '</' ? 'missing-end-tag-name' : 'invalid-first-character-of-tag-name'];
  if (body.startsWith('<?')) return instructionErrors(body.slice('<?'.length), closed);
  if (/^<!doctype/i.test(body)) return doctypeErrors(body.slice('<!doctype'.length), closed);
  return [body.startsWith('<![CDATA[') ? 'cdata-in-html-content' : 'incorrectly-opened-comment'];
}

function* commentErrors(markup: string, closed: boolean): Generator<RepairCode> {
  for (let at = markup.indexOf('<!--', 4); at >= 0; at = markup.indexOf('<!--', at + 4)) {
    if ((markup[at + 4] ?? '>') !== '>') yield 'nested-comment';
  }
  if (!closed) yield 'eof-in-comment';
  else if (markup.length < '<!---->'.length) yield 'abrupt-closing-of-empty-comment';
  else if (markup.endsWith('!>')) yield 'incorrectly-closed-comment';
}

function instructionErrors(body: string, closed: boolean): RepairCode[] {
  const target = /^(?:[a-z_][\w-]*)?/i.exec(body)?.[0] ?? '';
  if (!closed && target === body) return ['eof-in-processing-instruction'];
  if (target === '') return ['invalid-first-character-of-processing-instruction-target'];
  const next = body[target.length] ?? '?';
  if (next !== '?' && !isSpace(next.charCodeAt(0))) return ['invalid-processing-instruction-target'];
  if (/^xml(-stylesheet)?$/i.test(target)) return ['disallowed-processing-instruction-target'];
  return closed ? [] : ['eof-in-processing-instruction'];
}

function* doctypeErrors(body: string, closed: boolean): Generator<RepairCode> {
  const cut = (otherwise: RepairCode): RepairCode => (closed ? otherwise : 'eof-in-doctype');
  let index = skipSpace(body, 0);
  if (index === body.length) return yield cut('missing-doctype-name');
  if (index === 0) yield 'missing-whitespace-before-doctype-name';
  while (index < body.length && !isSpace(body.charCodeAt(index))) index++;
  index = skipSpace(body, index);

  /** Says whether reading goes on after it. */
  function* identifier(kind: 'public' | 'system', ifUnspaced: RepairCode): Generator<RepairCode, boolean> {
    const start = skipSpace(body, index);
    const quote = body[start];
    if (quote !== '"' && quote !== "'") {
      yield quote === undefined
        ? cut(`missing-doctype-${kind}-identifier`)
        : `missing-quote-before-doctype-${kind}-identifier`;
      return false;
    }
    if (start === index) yield ifUnspaced;
    index = body.indexOf(quote, start + 1) + 1;
    if (index === 0) yield cut(`abrupt-doctype-${kind}-identifier`);
    return index > 0;
  }
  const hasMore = (): boolean => skipSpace(body, index) < body.length;

  if (hasMore()) {
    const keyword = /^(?:public|system)/i.exec(body.slice(index, index + 6))?.[0].toLowerCase();
    if (keyword !== 'public' && keyword !== 'system') return yield 'invalid-character-sequence-after-doctype-name';
    index += keyword.length;
    if (!(yield* identifier(keyword, `missing-whitespace-after-doctype-${keyword}-keyword`))) return;
    const unspaced = 'missing-whitespace-between-doctype-public-and-system-identifiers';
    if (keyword === 'public' && hasMore() && !(yield* identifier('system', unspaced))) return;
    if (hasMore()) return yield 'unexpected-character-after-doctype-system-identifier';
  }
  if (!closed) yield 'eof-in-doctype';
}
