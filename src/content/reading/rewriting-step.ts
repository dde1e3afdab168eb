import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../model/events.js';

/** A step that puts one element in the place of another. It may join the chain while elements are open. */
export abstract class RewritingStep extends ForwardingHandler {
  /** What has been opened since the step joined. */
  protected readonly path: ElementRecord[] = [];

  protected abstract rewrite(element: ElementRecord): ElementRecord;

  override open(written: ElementRecord): void {
    const element = this.rewrite(written);
    this.path.push(element);
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    this.next.close(this.path.pop() ?? element);
  }
}

/** A `style` without the declarations that start as `properties` says. */
export function styleWithout(style: string, properties: RegExp): string {
  return style
    .split(';')
    .filter((declaration) => !properties.test(declaration.trimStart()))
    .join(';');
}
