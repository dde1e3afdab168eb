import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { hasAttributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';

/** Comparing is quicker than a set, for so few names. */
function isEmphasis(name: string): boolean {
  if (name === 'b' || name === 'i' || name === 'u' || name === 's') return true;
  return name === 'em' || name === 'strong' || name === 'sub' || name === 'sup';
}

function isPlain({ name, attribs }: ElementRecord): boolean {
  return isEmphasis(name) && !hasAttributes(attribs);
}

/** Makes `<b>a</b><b>b</b>` one element. */
export class MergedEmphasis extends ForwardingHandler {
  readonly #path = emptyList<ElementRecord>();
  /** How many of those, from the innermost, have ended in the input. */
  #ended = 0;

  override open(element: ElementRecord): void {
    if (this.#ended > 0 && this.#path[this.#path.length - this.#ended]?.name === element.name && isPlain(element)) {
      this.#ended--;
      return;
    }
    this.#closeEnded();
    this.#path.push(element);
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    this.#ended++;
    if (!isPlain(element)) this.#closeEnded();
  }

  override text(data: string): void {
    this.#closeEnded();
    this.next.text(data);
  }

  override end(): void {
    this.#closeEnded();
    this.next.end();
  }

  #closeEnded(): void {
    for (; this.#ended > 0; this.#ended--) this.next.close(this.#path.pop() as ElementRecord);
  }
}
