import type { Attributes, Doctype, DocumentMode, ElementRecord, Handler } from '../events.js';

/** Hands settled events to the handler. Text waits for the next event, so that a run of it is one event. */
export class Outlet {
  private run = '';

  constructor(private readonly handler: Handler) {}

  open(element: ElementRecord): void {
    this.endRun();
    this.handler.open?.(element);
  }

  close(element: ElementRecord): void {
    this.endRun();
    this.handler.close?.(element);
  }

  text(data: string): void {
    this.run = this.run === '' ? data : this.run + data;
  }

  comment(data: string): void {
    this.endRun();
    this.handler.comment?.(data);
  }

  instruction(target: string, data: string): void {
    this.endRun();
    this.handler.instruction?.(target, data);
  }

  doctype(doctype: Doctype): void {
    this.handler.doctype?.(doctype);
  }

  mode(mode: DocumentMode): void {
    this.handler.mode?.(mode);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    this.handler.attributes?.(element, added);
  }

  end(): void {
    this.endRun();
    this.handler.end?.();
  }

  private endRun(): void {
    const run = this.run;
    if (run === '') return;
    this.run = '';
    this.handler.text?.(run);
  }
}
