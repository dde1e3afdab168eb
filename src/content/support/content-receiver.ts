import type { ElementRecord, Handler } from '../../model/events.js';

/** A handler that has a use only for elements and text. It takes an opaque block as text. */
export abstract class ContentReceiver implements Required<Handler> {
  abstract open(element: ElementRecord): void;
  abstract close(element: ElementRecord): void;
  abstract text(data: string): void;

  opaque(data: string): void {
    this.text(data);
  }

  comment(_data: string): void {}
  instruction(_target: string, _data: string): void {}
  doctype(): void {}
  mode(): void {}
  attributes(): void {}
  end(): void {}
}
