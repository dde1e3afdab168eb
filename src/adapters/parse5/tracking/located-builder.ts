import { html, type TreeAdapter } from 'parse5-original';
import type { Doctype } from '../../../html/doctype.js';
import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import type { Settings } from '../../../model/settings.js';
import { AdapterBuilder, isTemplate } from '../builder.js';
import { infoOf } from './element-info.js';
import type { TokenBounds } from './token-bounds.js';

/** Also gives nodes their source locations, and calls the adapter's optional hooks. */
export class LocatedAdapterBuilder extends AdapterBuilder {
  /** What the hooks see below the outermost element. In a fragment parse5 has an `html` element there. */
  private readonly bottom: unknown;
  private templates = 0;

  constructor(
    adapter: TreeAdapter,
    root: unknown,
    settings: Settings,
    /** Null if nodes get no locations. */
    private readonly bounds: TokenBounds | null,
    private readonly contextForm: unknown,
  ) {
    super(adapter, root, settings);
    if (settings.as === 'document') return;
    this.bottom = adapter.createElement('html', html.NS.HTML, []);
    adapter.onElementCreated?.(this.bottom, { intendedParent: root, formElement: null, isInTemplate: false });
    adapter.onItemPush?.(this.bottom);
  }

  override open(record: ElementRecord): void {
    super.open(record);
    if (infoOf(record).isPushed) this.adapter.onItemPush?.(this.elements.at(-1));
    if (!isTemplate(record)) return;
    this.templates++;
    if (this.locates) this.adapter.setNodeSourceCodeLocation(this.parent, null);
  }

  override close(record: ElementRecord): void {
    const { start, end, isPopped, node } = infoOf(record);
    super.close(record);
    if (isTemplate(record)) this.templates--;
    if (this.locates && start && end !== null) this.adapter.updateNodeSourceCodeLocation(node, end);
    if (isPopped) this.adapter.onItemPop?.(node, this.elements.at(-1) ?? this.bottom);
  }

  override text(data: string, location?: Location): void {
    super.text(data);
    this.locateLast(location && this.bounds?.ofText(location));
  }

  override comment(data: string, location?: Location): void {
    super.comment(data);
    this.locateLast(location);
  }

  override doctype(doctype: Doctype, location?: Location): void {
    super.doctype(doctype);
    this.locateLast(location);
  }

  protected override create(record: ElementRecord): unknown {
    const { adapter } = this;
    const info = infoOf(record);
    // A control that is moved out of a table comes before its form, which is then made early.
    if (info.node !== null) return info.node;
    const { start, form } = info;
    info.node = super.create(record);
    adapter.onElementCreated?.(info.node, {
      intendedParent: this.parent,
      formElement: form === 'context' ? this.contextForm : form && this.create(form),
      isInTemplate: this.templates > 0,
    });
    if (this.locates && start !== undefined) {
      adapter.setNodeSourceCodeLocation(info.node, start && { ...start, startTag: start });
    }
    return info.node;
  }

  private get locates(): boolean {
    return this.bounds !== null;
  }

  private locateLast(location: Location | undefined): void {
    if (!this.locates || location === undefined) return;
    const node = this.adapter.getChildNodes(this.parent).at(-1);
    if (node !== undefined) this.adapter.setNodeSourceCodeLocation(node, location);
  }
}
