import type { AnyNode, ChildNode } from 'domhandler';
import type { Doctype } from '../../html/doctype.js';
import type { ElementRecord } from '../../model/events.js';
import { joinLocations, type Location, START } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { NotingBuilder } from './noting-builder.js';

/** What a tree was parsed from, for `preserve`. */
export interface Origin {
  readonly input: string | Uint8Array;
  readonly settings: Settings;
}

/** It is kept on a node's location, which a clone shares. */
const ORIGIN: unique symbol = Symbol();

type Traced = Partial<Location> & { [ORIGIN]?: Origin };

export function originOf(node: AnyNode): Origin | undefined {
  return (node.sourceCodeLocation as Traced | null | undefined)?.[ORIGIN];
}

/** Builds a tree whose nodes know their places. As in htmlparser2, `endIndex` is that of the last character. */
export class LocatedBuilder extends NotingBuilder {
  protected readonly origin: Origin | undefined;

  /** `input` is given if the nodes are to remember it. */
  constructor(settings: Settings, input?: Origin['input']) {
    super(settings);
    if (input === undefined) return;
    // The caller may fill its buffer anew.
    this.origin = { input: ArrayBuffer.isView(input) ? new Uint8Array(input) : input, settings };
    this.root.sourceCodeLocation = { ...START, [ORIGIN]: this.origin } as Location;
  }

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
    if (this.origin) (location as Traced)[ORIGIN] = this.origin;
  }
}
