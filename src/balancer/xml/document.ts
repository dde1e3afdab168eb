import type { Attributes, Handler } from '../../events.js';
import { chain } from '../../filters/chain.js';
import type { TagName } from '../../html/tags.js';
import type { Tracker } from '../../report/tracker.js';
import type { Settings } from '../../settings.js';
import type { Content } from '../../tokens.js';
import { XmlBalancer } from './balancer.js';

/** Balances one XML document among several, and says when its root has ended. */
export class XmlDocument extends XmlBalancer {
  private readonly root: { depth: number; hasEnded: boolean };
  private hasBegun = false;

  constructor(
    handler: Handler,
    settings: Settings,
    tracker: Tracker | null,
    private readonly onRootEnd: (() => void) | null,
  ) {
    const root = { depth: 0, hasEnded: false };
    const counting = (next: Required<Handler>): Handler => ({
      open(element) {
        root.depth++;
        root.hasEnded = false;
        next.open(element);
      },
      close(element) {
        root.hasEnded = --root.depth === 0;
        next.close(element);
      },
    });
    super(chain([counting], handler), settings, tracker);
    this.root = root;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    this.hasBegun = true;
    const content = super.startTag(tag, attribs, selfClosing);
    if (this.root.hasEnded) this.onRootEnd?.();
    return content;
  }

  override endTag(tag: TagName): void {
    super.endTag(tag);
    if (this.root.hasEnded) this.onRootEnd?.();
  }

  override instruction(target: string, data: string): void {
    this.hasBegun = true;
    super.instruction(target, data);
  }

  /** White space and a byte order mark between documents belong to neither. */
  override text(data: string): void {
    const text = this.hasBegun ? data : data.replace(/^[\t\n\r \uFEFF]+/, '');
    if (text === '') return;
    this.hasBegun = true;
    super.text(text);
  }
}
