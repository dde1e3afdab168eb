// Makes lists hold only items, and items stand only in lists. What else a list holds takes no number: it joins the item
// before it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { Attributes } from '../../html/attributes.js';
import { tagNamed } from '../../html/elements.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { copyOf, htmlElement } from '../support/vocabulary.js';
import { inheritedOf } from './inherited.js';
import { OpenList } from './open-list.js';

const enum Role {
  Other,
  Item,
  /** An item whose content has not begun. */
  NewItem,
  /** An item without a marker, which has joined the one before it. */
  Note,
  List,
  Terms,
}

interface Open {
  readonly outer: Open | null;
  readonly element: ElementRecord;
  role: Role;
  /** The list that it is, or is an item of. */
  readonly list: OpenList | null;
  /** Whether it is open only on our account. */
  readonly isSupplied: boolean;
}

function isList(name: string): boolean {
  return name === 'ul' || name === 'ol';
}

function isTerm(name: string): boolean {
  return name === 'dt' || name === 'dd';
}

function isInline(name: string): boolean {
  return name === '' || (tagNamed(name).flags & (Is.ShownAsBlock | Is.TablePart)) === 0;
}

/** Whether an element that we supplied is to take what comes. Text has no name. */
function takes(supplied: string, name: string): boolean {
  if (supplied === 'p') return isInline(name);
  if (supplied === 'ul') return name === 'li' || isList(name);
  return supplied === 'li' ? name !== 'li' : isTerm(name) === (supplied === 'dl');
}

/** The language and the direction inside an element, as the input has them. */
function inheritedIn(innermost: Open | null): Attributes {
  let inherited: Attributes = {};
  for (let open = innermost; open !== null; open = open.outer)
    inherited = { ...inheritedOf(open.element.attribs), ...inherited };
  return inherited;
}

/** A note is moved, so it has to say what it inherited where it stood. */
function asNote(note: ElementRecord, parent: Open): ElementRecord {
  const { outer } = parent.role === Role.Note ? (parent.outer as Open) : parent;
  const before = inheritedIn(parent);
  const after = { ...inheritedIn(outer), ...parent.list?.aroundNote };
  const { dir = before.dir ?? 'ltr', ...others } = note.attribs;
  const attribs = before.lang === after.lang || 'lang' in others ? others : { lang: before.lang ?? '', ...others };
  if (dir !== (after.dir ?? 'ltr') || (dir !== 'ltr' && 'dir' in note.attribs)) attribs.dir = dir;
  return copyOf(note, note.name, attribs);
}

export class ListStructure extends ForwardingHandler {
  #current: Open;
  /** A list that has just ended, and stays open in case the next resumes it. */
  #ended: OpenList | null = null;

  constructor(next: Required<Handler>, contextName: string) {
    super(next);
    const element = htmlElement(contextName);
    const list = isList(contextName) ? new OpenList(next, element, null, true) : null;
    const role = list !== null ? Role.List : contextName === 'dl' ? Role.Terms : Role.Other;
    this.#current = { outer: null, element, role, list, isSupplied: false };
  }

  override open(element: ElementRecord): void {
    this.#makeRoom(element.name);
    this.#push(element, false);
  }

  override close(): void {
    while (this.#current.isSupplied) this.#pop();
    this.#pop();
  }

  override text(data: string): void {
    this.#makeRoom('');
    this.next.text(data);
  }

  override end(): void {
    while (this.#current.isSupplied) this.#pop();
    this.#closeEnded();
    this.#current.list?.close();
    this.next.end();
  }

  #makeRoom(name: string): void {
    while (this.#current.isSupplied && !takes(this.#current.element.name, name)) this.#pop();
    if (this.#ended !== null && !isList(name)) this.#closeEnded();
    if (this.#current.role > Role.Item) this.#makeRoomInList(name);
    if (name === 'li' && this.#current.role !== Role.List) this.#push(htmlElement('ul'), true);
    else if (isTerm(name) && this.#current.role !== Role.Terms) this.#push(htmlElement('dl'), true);
  }

  #makeRoomInList(name: string): void {
    const { list } = this.#current;
    if (list === null) {
      if (!isTerm(name)) this.#push(htmlElement('dd'), true);
      return;
    }
    if (this.#current.role === Role.List) {
      if (name === 'li') return;
      if (isList(name)) list.takeSublist();
      else if (list.isContext && !list.hasItem) this.#push(htmlElement('li'), true);
      else list.takeNote();
    }
    const current = this.#current;
    if (current.role === Role.NewItem)
      current.role = list.takeItem(current.element, isList(name) || name === 'li') ? Role.Item : Role.Note;
    if (current.role !== Role.Item && isInline(name)) this.#push(htmlElement('p'), true);
  }

  #push(written: ElementRecord, isSupplied: boolean): void {
    const { name } = written;
    const outer = this.#current;
    const isNote = outer.role === Role.Note || (outer.role === Role.List && name !== 'li');
    const element = isNote && name !== 'hr' ? asNote(written, outer) : written;
    if (name === 'li') {
      this.#current = { outer, element, role: Role.NewItem, list: outer.list, isSupplied };
    } else if (isList(name)) {
      this.#current = {
        outer,
        element,
        role: Role.List,
        list: new OpenList(this.next, element, this.#ended),
        isSupplied,
      };
      this.#ended = null;
    } else {
      this.#current = { outer, element, role: name === 'dl' ? Role.Terms : Role.Other, list: null, isSupplied };
      this.next.open(element);
    }
  }

  #pop(): void {
    const { outer, element, role, list } = this.#current;
    if (this.#ended !== null) this.#closeEnded();
    if (list === null) this.next.close(element);
    else if (role === Role.NewItem) list.takeEmptyItem(element);
    else if (role === Role.List) this.#ended = list;
    this.#current = outer as Open;
  }

  #closeEnded(): void {
    this.#ended?.close();
    this.#ended = null;
  }
}
