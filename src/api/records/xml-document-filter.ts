import type { Attributes } from '../../html/attributes.js';
import type { TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import { ForwardingSink } from '../../parser/token-filters/forwarding-sink.js';
import type { XmlBalancer } from '../../parser/xml/balancer.js';

/** Stands in front of the balancer of one XML document among several, and says when its root has ended. */
export class XmlDocumentFilter extends ForwardingSink {
  private hasBegun = false;

  constructor(
    private readonly balancer: XmlBalancer,
    private readonly onRootEnd: (() => void) | null,
  ) {
    super(balancer);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    this.hasBegun = true;
    const textMode = this.next.startTag(tag, attribs, selfClosing);
    if (this.balancer.depth === 0) this.onRootEnd?.();
    return textMode;
  }

  override endTag(tag: TagName): void {
    const wasInRoot = this.balancer.depth > 0;
    this.next.endTag(tag);
    if (wasInRoot && this.balancer.depth === 0) this.onRootEnd?.();
  }

  override instruction(target: string, data: string): void {
    this.hasBegun = true;
    this.next.instruction(target, data);
  }

  /** White space and a byte order mark between documents belong to neither. */
  override text(data: string): void {
    const text = this.hasBegun ? data : data.replace(/^[\t\n\r \uFEFF]+/, '');
    if (text === '') return;
    this.hasBegun = true;
    this.next.text(text);
  }
}
