import { isAllSpace } from '../../html/characters.js';
import { Content } from '../../html/content.js';
import type { TagName } from '../../html/tags.js';
import type { Attributes, ElementRecord, Handler } from '../../model/events.js';
import { LimitError, REMEMBERED } from '../../model/limits.js';
import { elementAt, endAtTag, endBefore, type Location } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { DoctypeToken, TokenSink } from '../../model/tokens.js';
import { Detail, type Tracker } from '../../model/tracking/tracker.js';
import { Outlet } from '../balancer/emitter.js';
import { Namespaces } from './namespaces.js';
import { OpenElements } from './open-elements.js';

/** After more white space than this, an XML declaration no longer counts as the start. */
const LONGEST_INDENT = 1024;

/** How far the input has got. */
const enum Part {
  /** Nothing but white space has come, so the XML declaration may. */
  Start,
  /** The doctype may still come. */
  Prolog,
  Content,
  /** The root has ended, and `ignoreOutsideContent` drops the rest. */
  Outside,
}

/** Balances XML. No name means anything: an end tag closes the nearest open element of its name, or else is dropped. */
export class XmlBalancer implements TokenSink {
  readonly initialContent: Content = Content.Markup;
  private readonly outlet: Outlet;
  protected readonly stack = new OpenElements();
  private readonly namespaces = new Namespaces();
  private readonly tallestStack: number;
  private part: Part = Part.Start;
  /** The white space that the input starts with. It has to go if the XML declaration follows. */
  private indent: [data: string, location: Location | null][] = [];
  private indentLength = 0;
  /** The root's name, from its end until content after it has been reported. */
  private endedRoot: string | null = null;

  constructor(
    handler: Handler,
    private readonly settings: Settings,
    private readonly tracker: Tracker | null,
  ) {
    this.outlet = new Outlet(handler, settings, tracker);
    this.tallestStack = settings.isStream ? settings.limits.depth + REMEMBERED : settings.limits.nodes;
  }

  startTag({ name }: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const { tracker, namespaces, stack } = this;
    if (!this.reach(Part.Content)) return Content.Markup;
    if (stack.height > this.tallestStack) this.shrinkStack();
    const hidden = namespaces.bind(attribs);
    const record: ElementRecord = { name, namespace: namespaces.of(name) ?? '', attribs, synthesized: false };
    const location = tracker === null ? null : elementAt(tracker.token, tracker.attrs);
    if (location !== null && this.location !== null) record.location = location;
    if (tracker?.onRepair && [name, ...Object.keys(attribs)].some((each) => namespaces.of(each) === undefined)) {
      tracker.report('unbound-prefix', name);
    }
    stack.push({ name, record, location, hidden });
    this.outlet.open(record, null);
    if (selfClosing) this.pop();
    return Content.Markup;
  }

  endTag({ name }: TagName): void {
    const { tracker, stack } = this;
    if (!this.reach(Part.Prolog)) return;
    if (!stack.has(name)) {
      tracker?.report('stray-end-tag', name);
      return;
    }
    while (stack.current?.name !== name) this.popUnended();
    const { location } = stack.current;
    if (tracker !== null && location !== null) endAtTag(location, tracker.token);
    this.pop();
  }

  /** Empty for markup that stands for no text: the start of CDATA, or an empty entity. */
  text(data: string): void {
    if (this.part === Part.Content || data === '' || !isAllSpace(data)) {
      if (this.reach(Part.Content) && (data !== '' || this.settings.preserve)) this.outlet.text(data, this.location);
    } else if (this.part === Part.Start) {
      this.indent.push([data, this.location]);
      this.indentLength += data.length;
      if (this.indentLength > LONGEST_INDENT) this.reach(Part.Prolog);
    } else if (this.part === Part.Prolog) {
      this.outlet.text(data, this.location);
    }
  }

  nul(): void {
    this.text('\uFFFD');
  }

  opaque(data: string): void {
    if (this.reach(Part.Prolog)) this.outlet.opaque(data, this.location);
  }

  comment(data: string): void {
    if (this.reach(Part.Prolog)) this.outlet.comment(data, this.location);
  }

  instruction(target: string, data: string): void {
    if (target === 'xml' && this.part === Part.Start) {
      const message = 'Dropped the white space in front of the XML declaration';
      if (this.indent.length > 0) this.tracker?.report('misplaced-xml-declaration', undefined, { message });
      this.indent = [];
    } else if (target === 'xml' && this.part !== Part.Outside) {
      this.tracker?.report('misplaced-xml-declaration');
      return;
    }
    if (this.reach(Part.Prolog)) this.outlet.instruction(target, data, this.location);
  }

  doctype({ forceQuirks: _, ...doctype }: DoctypeToken): void {
    const isInPlace = this.part < Part.Content;
    if (!this.reach(Part.Content)) return;
    if (!isInPlace) {
      this.tracker?.report('stray-doctype');
      return;
    }
    this.outlet.doctype(doctype, this.location);
  }

  allowsCdata(): boolean {
    return true;
  }

  end(): void {
    if (this.part === Part.Start) this.reach(Part.Prolog);
    while (this.stack.height > 0) this.popUnended();
    this.outlet.end();
  }

  /** Sends no more events. */
  mute(): void {
    this.outlet.mute();
  }

  /** After `mute`: closes what the handler has seen open, and ends. */
  abandon(): void {
    this.outlet.finish();
  }

  /** To be called between chunks. */
  letGoOfInput(): void {
    this.stack.copyValues();
  }

  /** That of the current token, if events carry locations. */
  private get location(): Location | null {
    const { tracker } = this;
    return tracker !== null && tracker.detail >= Detail.Positions ? tracker.token : null;
  }

  /** Moves on to the part that the current token belongs in. Says whether the token is to be kept. */
  private reach(part: Part): boolean {
    if (this.part === Part.Outside) {
      if (this.endedRoot !== null) this.tracker?.report('outside-content', this.endedRoot);
      this.endedRoot = null;
      return false;
    }
    if (this.part === Part.Start)
      for (const [data, location] of this.indent.splice(0)) this.outlet.text(data, location);
    if (this.part < part) this.part = part;
    return true;
  }

  private popUnended(): void {
    const { tracker } = this;
    const element = this.stack.current;
    if (tracker !== null && element?.location) {
      endBefore(element.location, tracker.token);
      tracker.report('missing-end-tag', element.name, { of: element.location });
    }
    this.pop();
  }

  private pop(): void {
    const { name, record, hidden } = this.stack.pop();
    if (hidden !== null) this.namespaces.restore(hidden);
    this.outlet.close(record);
    if (this.stack.height > 0 || !this.settings.ignoreOutsideContent) return;
    this.part = Part.Outside;
    this.endedRoot = name;
  }

  /** In the output these elements were closed long ago, so forgetting them shows only in what later end tags close. */
  private shrinkStack(): void {
    const { isStream, limits } = this.settings;
    if (!isStream) throw new LimitError('nodes', limits.nodes);
    while (this.stack.height > limits.depth + REMEMBERED / 2) this.popUnended();
  }
}
