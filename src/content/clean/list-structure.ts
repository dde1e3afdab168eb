// Makes lists hold only items, and items stand only in lists. A list in a list joins the item before it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { htmlElement } from './vocabulary.js';

interface Open {
  readonly outer: Open | null;
  readonly element: ElementRecord;
  /** `supplied` was not in the input. `ended` has ended there, and stays open in case a list follows. */
  state: 'written' | 'supplied' | 'ended';
}

function isList(name: string): boolean {
  return name === 'ul' || name === 'ol';
}

function listFor(name: string): 'ul' | 'dl' | null {
  return name === 'li' ? 'ul' : name === 'dt' || name === 'dd' ? 'dl' : null;
}

function kindOf(name: string): 'ul' | 'dl' | null {
  return isList(name) ? 'ul' : name === 'dl' ? 'dl' : null;
}

export class ListStructure extends ForwardingHandler {
  private current: Open;

  constructor(next: Required<Handler>, contextName: string) {
    super(next);
    this.current = { outer: null, element: htmlElement(contextName), state: 'written' };
  }

  override open(element: ElementRecord): void {
    this.makeRoom(element.name);
    this.push(element, 'written');
  }

  override close(): void {
    this.closeAdded();
    if (this.current.element.name === 'li' && this.current.outer?.state === 'written') this.current.state = 'ended';
    else this.pop();
  }

  override text(data: string): void {
    this.makeRoom('');
    this.next.text(data);
  }

  override end(): void {
    this.closeAdded();
    this.next.end();
  }

  private makeRoom(name: string): void {
    const needed = listFor(name);
    while (this.current.state !== 'written' && !this.takes(name, needed)) this.pop();
    const kind = kindOf(this.current.element.name);
    if (kind === needed) return;
    if (kind !== null) this.push(htmlElement(kind === 'ul' ? 'li' : 'dd'), 'supplied');
    if (needed !== null) this.push(htmlElement(needed), 'supplied');
  }

  /** Whether the current element, which is open only on our account, is to take what comes. */
  private takes(name: string, needed: 'ul' | 'dl' | null): boolean {
    const { element, state } = this.current;
    if (state === 'ended') return isList(name);
    return kindOf(element.name) === null ? needed !== listFor(element.name) : needed === element.name;
  }

  private closeAdded(): void {
    while (this.current.state !== 'written') this.pop();
  }

  private push(element: ElementRecord, state: Open['state']): void {
    this.current = { outer: this.current, element, state };
    this.next.open(element);
  }

  private pop(): void {
    this.next.close(this.current.element);
    this.current = this.current.outer as Open;
  }
}
