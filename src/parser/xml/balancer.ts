import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { flagsOf } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError, REMEMBERED_ELEMENTS } from '../../model/limits.js';
import { elementAt, endAtTag, endBefore, type Location, pointAfter } from '../../model/locations.js';
import { isEntityReference } from '../../model/references.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { type Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import { Emitter } from '../balancer/emitter.js';
import { Namespaces } from './namespaces.js';
import { OpenElements } from './open-elements.js';

/** How much text waits to see what follows it: the XML declaration, or the end tag of a void element. */
const LONGEST_WAIT = 1024;

/** How far the input has got. */
const enum Phase {
  /** Nothing but white space has come, so the XML declaration may. */
  Start,
  /** The doctype may still come. */
  Prolog,
  Content,
  /** The root has ended, and `ignoreOutsideContent` drops the rest. */
  Outside,
}

/** Balances XML. An end tag closes the nearest open element of its name, or else is dropped. */
export class XmlBalancer implements TokenSink {
  readonly emitter: Emitter;
  readonly #stack = new OpenElements();
  readonly #namespaces = new Namespaces();
  readonly #maxStackHeight: number;
  #phase: Phase = Phase.Start;
  /** The white space that the input starts with, which goes if the XML declaration follows, or the text in a void element. */
  #waiting: [data: string, location: Location | null][] = [];
  #waitingLength = 0;
  /** Whether the current element is one of XHTML's void ones. It takes in nothing unless its end tag or a foreign child comes next. */
  #isInVoid = false;
  /** The root's name, from its end until content after it has been reported. */
  #endedRoot: string | null = null;
  /** Where text outside the root began. It is reported once it is over, so that cuts do not reorder the reports. */
  #outsideText: Location | null = null;
  readonly #takesOpaque: boolean;
  readonly #settings: Settings;
  readonly #tracker: Tracker | null;

  constructor(handler: Handler, settings: Settings, tracker: Tracker | null) {
    this.#settings = settings;
    this.#tracker = tracker;
    this.emitter = new Emitter(handler, settings, tracker);
    this.#takesOpaque = handler.opaque !== undefined;
    this.#maxStackHeight = settings.isStream ? settings.limits.depth + REMEMBERED_ELEMENTS : settings.limits.nodes;
  }

  /** How many elements are open. */
  get depth(): number {
    return this.#stack.height;
  }

  startTag({ name }: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const tracker = this.#tracker;
    const namespaces = this.#namespaces;
    const stack = this.#stack;
    // XSLT and the like give a void element its attributes by children of their own.
    this.#isInVoid &&= (namespaces.of(name) ?? HTML_NAMESPACE) === HTML_NAMESPACE;
    if (!this.#reach(Phase.Content)) return TextMode.Markup;
    this.#reportOutsideText();
    if (stack.height > this.#maxStackHeight) this.#shrinkStack();
    const shadowed = namespaces.bind(attribs);
    const record: ElementRecord = { name, namespace: namespaces.of(name) ?? '', attribs, synthesized: false };
    const location = tracker === null ? null : elementAt(tracker.token, tracker.attrs);
    if (location !== null && this.#location() !== null) record.location = location;
    if (tracker?.onRepair && [name, ...Object.keys(attribs)].some((each) => namespaces.of(each) === undefined)) {
      tracker.report('unbound-prefix', name);
    }
    stack.push({ name, record, location, shadowed });
    this.emitter.open(record, null);
    if (selfClosing) this.#pop();
    else if (record.namespace === HTML_NAMESPACE && stack.height > 1)
      this.#isInVoid = (flagsOf(name.slice(name.indexOf(':') + 1)) & Is.Void) > 0;
    return TextMode.Markup;
  }

  endTag({ name }: TagName): void {
    const tracker = this.#tracker;
    const stack = this.#stack;
    this.#isInVoid &&= stack.current?.name !== name;
    if (!this.#reach(Phase.Prolog)) return;
    if (!stack.has(name)) {
      tracker?.report('stray-end-tag', name);
      return;
    }
    while (stack.current?.name !== name) this.#popUnended();
    const { location } = stack.current;
    if (tracker !== null && location !== null) endAtTag(location, tracker.token);
    this.#pop();
  }

  /** Empty for markup that stands for no text: the start of CDATA, or an empty entity. */
  text(data: string): void {
    const isContent = this.#phase === Phase.Content || data === '' || !isAllSpace(data);
    const isWritten = data !== '' || this.#settings.preserve;
    if (isContent ? this.#isInVoid : this.#phase === Phase.Start) {
      if (isWritten) this.#waiting.push([data, this.#location()]);
      this.#waitingLength += data.length;
      if (this.#waitingLength > LONGEST_WAIT) this.#reach(Phase.Prolog);
    } else if (isContent) {
      if (this.#reachText(data) && isWritten) this.emitter.text(data, this.#location());
    } else if (this.#phase === Phase.Prolog) {
      this.emitter.text(data, this.#location());
    }
  }

  nul(): void {
    this.text('\uFFFD');
  }

  opaque(data: string): void {
    const isReference = isEntityReference(data);
    if (isReference && !this.#takesOpaque) this.text(data);
    else if (isReference ? this.#reachText(data) : this.#reach(Phase.Prolog))
      this.emitter.opaque(data, this.#location());
  }

  comment(data: string): void {
    if (this.#reach(Phase.Prolog)) this.emitter.comment(data, this.#location());
  }

  instruction(target: string, data: string): void {
    if (target === 'xml' && this.#phase === Phase.Start) {
      const message = 'Dropped the white space in front of the XML declaration';
      if (this.#waiting.length > 0) this.#tracker?.report('misplaced-xml-declaration', undefined, { message });
      this.#waiting = [];
    } else if (target === 'xml' && this.#phase !== Phase.Outside) {
      this.#tracker?.report('misplaced-xml-declaration');
      return;
    }
    if (this.#reach(Phase.Prolog)) this.emitter.instruction(target, data, this.#location());
  }

  doctype({ forceQuirks: _, ...doctype }: DoctypeToken): void {
    const isInPlace = this.#phase < Phase.Content;
    if (!this.#reach(Phase.Content)) return;
    if (!isInPlace) {
      this.#tracker?.report('stray-doctype');
      return;
    }
    this.emitter.doctype(doctype, this.#location());
  }

  allowsCdata(): boolean {
    return true;
  }

  end(): void {
    if (this.#phase !== Phase.Outside) this.#reach(Phase.Prolog);
    this.#reportOutsideText();
    while (this.#stack.height > 0) this.#popUnended();
    this.emitter.end();
  }

  /** To be called between chunks. */
  releaseInput(): void {
    this.#stack.copyValues();
  }

  /** That of the current token, if events carry locations. */
  #location(): Location | null {
    const tracker = this.#tracker;
    return tracker !== null && tracker.level >= TrackingLevel.Positions ? tracker.token : null;
  }

  /** Moves on to the part that the current token belongs in. Says whether the token is to be kept. */
  #reach(phase: Phase): boolean {
    if (this.#phase === Phase.Outside) {
      if (this.#endedRoot !== null) this.#tracker?.report('outside-content', this.#endedRoot);
      this.#endedRoot = null;
      return false;
    }
    if (this.#isInVoid) this.#popUnended(this.#stack.current?.location?.startTag);
    this.#isInVoid = false;
    this.#waitingLength = 0;
    if (this.#waiting.length > 0)
      for (const [data, location] of this.#waiting.splice(0)) this.emitter.text(data, location);
    if (this.#phase < phase) this.#phase = phase;
    return true;
  }

  #reachText(data: string): boolean {
    if (!this.#reach(Phase.Content)) return false;
    const tracker = this.#tracker;
    if (tracker !== null && this.#stack.height === 0 && this.#settings.as !== 'fragment' && !isAllSpace(data))
      this.#outsideText ??= tracker.save().run ?? tracker.token;
    return true;
  }

  #reportOutsideText(): void {
    if (this.#outsideText !== null) this.#tracker?.report('text-outside-root', undefined, { at: this.#outsideText });
    this.#outsideText = null;
  }

  #popUnended(voidTag?: Location): void {
    const tracker = this.#tracker;
    const element = this.#stack.current;
    if (tracker !== null && element?.location) {
      endBefore(element.location, voidTag ? pointAfter(voidTag) : tracker.token);
      tracker.report('missing-end-tag', element.name, { of: element.location, at: voidTag });
    }
    this.#pop();
  }

  #pop(): void {
    const { name, record, shadowed } = this.#stack.pop();
    if (shadowed !== null) this.#namespaces.restore(shadowed);
    this.emitter.close(record);
    if (this.#stack.height > 0 || !this.#settings.ignoreOutsideContent) return;
    this.#phase = Phase.Outside;
    this.#endedRoot = name;
  }

  /** In the output these elements were closed long ago, so forgetting them shows only in what later end tags close. */
  #shrinkStack(): void {
    const { isStream, limits } = this.#settings;
    if (!isStream) throw new LimitError('nodes', limits.nodes);
    while (this.#stack.height > limits.depth + REMEMBERED_ELEMENTS / 2) this.#popUnended();
  }
}
