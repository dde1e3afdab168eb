import type { Content } from '../../html/content.js';
import type { TagName } from '../../html/tags.js';
import type { Attributes, Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { XmlBalancer } from '../../parser/xml/balancer.js';

/** Balances one XML document among several, and says when its root has ended. */
export class XmlDocument extends XmlBalancer {
  private hasBegun = false;

  constructor(
    handler: Handler,
    settings: Settings,
    tracker: Tracker | null,
    private readonly onRootEnd: (() => void) | null,
  ) {
    super(handler, settings, tracker);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    this.hasBegun = true;
    const content = super.startTag(tag, attribs, selfClosing);
    if (this.stack.height === 0) this.onRootEnd?.();
    return content;
  }

  override endTag(tag: TagName): void {
    const wasInRoot = this.stack.height > 0;
    super.endTag(tag);
    if (wasInRoot && this.stack.height === 0) this.onRootEnd?.();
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
