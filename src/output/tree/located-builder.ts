import type { ChildNode } from 'domhandler';
import type { Doctype } from '../../html/doctype.js';
import type { ElementRecord } from '../../model/events.js';
import { joinLocations, type Location } from '../../model/locations.js';
import { NotingBuilder } from './noting-builder.js';

/** Builds a tree whose nodes know their places. As in htmlparser2, `endIndex` is that of the last character. */
export class LocatedBuilder extends NotingBuilder {
  override close(element?: ElementRecord): void {
    if (this.parent === this.root) return;
    super.close(element);
    this.locateLast(element?.location);
  }

  override text(data: string, location?: Location): void {
    const before = this.last;
    super.text(data, location);
    if (data === '' || location === undefined) return;
    const earlier = before === this.last ? before?.sourceCodeLocation : null;
    this.locateLast(earlier ? joinLocations(earlier, location) : location);
  }

  override comment(data: string, location?: Location): void {
    super.comment(data, location);
    this.locateLast(location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    super.instruction(target, data, location);
    this.locateLast(location);
  }

  override doctype(doctype: Doctype, location?: Location): void {
    super.doctype(doctype);
    this.locateLast(location);
  }

  protected locateLast(location: Location | undefined): void {
    if (location === undefined) return;
    const node = this.last as ChildNode;
    node.startIndex = location.startOffset;
    node.endIndex = location.endOffset - 1;
    node.sourceCodeLocation = location;
  }
}
