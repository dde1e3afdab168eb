// `<?target data>` ends at the first `>`. With a target that is not allowed it is a comment, as it always was.
// https://html.spec.whatwg.org/multipage/parsing.html#processing-instruction-open-state

import { skipSpace } from '../../html/characters.js';
import type { TokenSink } from '../../model/tokens.js';

const TARGET = /^\?([a-z_][\w-]*)(?=[\t\n\f ?]|$)/i;
const RESERVED_TARGET = /^xml(-stylesheet)?$/i;

/** `body` is what stands between `<` and `>`, or the end of the input if it is not `closed`. */
export function readInstruction(body: string, closed: boolean, sink: TokenSink): void {
  const target = TARGET.exec(body)?.[1] ?? '';
  const afterTarget = target.length + 1;
  const endsInTarget = !closed && afterTarget === body.length;
  if (!endsInTarget && (target === '' || RESERVED_TARGET.test(target))) sink.comment(body);
  else if (closed)
    sink.instruction(target, body.slice(skipSpace(body, afterTarget), body.endsWith('?') ? -1 : undefined));
}
