import type { Attributes } from '../html/attributes.js';
import type { Doctype, DocumentMode } from '../html/doctype.js';
import type { ElementRecord, Handler } from '../model/events.js';
import type { Location } from '../model/locations.js';

/** A filter's handler that has every method, so that steps can call each other directly, which engines can inline. */
export class ForwardingHandler implements Required<Handler> {
  protected next: Required<Handler>;

  constructor(next: Required<Handler>) {
    this.next = next;
  }

  open(element: ElementRecord): void {
    this.next.open(element);
  }

  close(element: ElementRecord): void {
    this.next.close(element);
  }

  text(data: string, location?: Location): void {
    this.next.text(data, location);
  }

  opaque(data: string, location?: Location): void {
    this.next.opaque(data, location);
  }

  comment(data: string, location?: Location): void {
    this.next.comment(data, location);
  }

  instruction(target: string, data: string, location?: Location): void {
    this.next.instruction(target, data, location);
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.next.doctype(doctype, location);
  }

  mode(mode: DocumentMode): void {
    this.next.mode(mode);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    this.next.attributes(element, added);
  }

  end(): void {
    this.next.end();
  }
}
