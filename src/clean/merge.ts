import type { ElementRecord, Filter } from '../events.js';
import { namesIn } from '../html/display.js';

const MERGED = /* @__PURE__ */ namesIn('b i u s em strong sub sup');

function isPlain({ name, attribs }: ElementRecord): boolean {
  return MERGED.has(name) && Object.keys(attribs).length === 0;
}

/** Makes `<b>a</b><b>b</b>` one element. */
export const mergeEmphasis: Filter = (next) => {
  const open: ElementRecord[] = [];
  /** How many of those, from the innermost, have ended in the input. */
  let ended = 0;
  function closeEnded(): void {
    for (; ended > 0; ended--) next.close(open.pop() as ElementRecord);
  }
  return {
    open(element) {
      if (ended > 0 && open[open.length - ended]?.name === element.name && isPlain(element)) {
        ended--;
        return;
      }
      closeEnded();
      open.push(element);
      next.open(element);
    },
    close(element) {
      ended++;
      if (!isPlain(element)) closeEnded();
    },
    text(data) {
      closeEnded();
      next.text(data);
    },
    end() {
      closeEnded();
      next.end();
    },
  };
};
