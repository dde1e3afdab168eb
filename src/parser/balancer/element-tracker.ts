import { isAllSpace } from '../../html/characters.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import {
  type ElementLocation,
  elementAt,
  elementBefore,
  endAtTag,
  endBefore,
  type Location,
  pointAfter,
} from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { closesItself } from '../../model/settings.js';
import { type Tracker, TrackingLevel, tracksEachToken } from '../../model/tracking/tracker.js';
import type { OpenElement } from './element.js';
import { type Token, Type } from './token.js';

const OPTIONAL_START = ['html', 'head', 'body', 'tbody', 'colgroup'];
const MOVED_TEXT = 'Moved text out of the table, which takes only rows and cells';

function locationOf(element: OpenElement): ElementLocation {
  return element.location as ElementLocation;
}

export function mayOmitEndTag({ id, flags, name }: TagName, { elements }: Settings): boolean {
  if (flags & (Is.ImpliedEnd | Is.TablePart) || id === Tag.Html || id === Tag.Head || id === Tag.Body) return true;
  return elements?.get(name)?.hasOptionalEnd === true;
}

export function elementTrackerFor(tracker: Tracker | null, settings: Settings): ElementTracker | null {
  return tracksEachToken(tracker) ? new ElementTracker(tracker, settings) : null;
}

/**
 * The rules of tree construction say what to do. This is told what they did, and works out what that was to the author:
 * a repair to report, and the place where each element starts and ends.
 */
export class ElementTracker {
  /** `body` and `html` once they have ended. They stay on the stack, since more content may follow. */
  #ended: OpenElement[] = [];
  /** Something has come after the body's end, and has not added content yet. */
  isBackInBody = false;
  /** The token for which misnesting has been reported. The formatting that it closes is no further repair. */
  #adoptingToken: Location | null = null;
  /** The token that closes its own element, by the `selfClosing` setting. */
  selfClosing: Location | null = null;
  readonly #settings: Settings;

  constructor(
    readonly tracker: Tracker,
    settings: Settings,
  ) {
    this.#settings = settings;
  }

  /** An element is about to be inserted. `original` is the one that it is a copy of. */
  opened(record: ElementRecord, isFostered: boolean, original: OpenElement | null): ElementLocation {
    const { tracker } = this;
    if (this.isBackInBody) this.#reopenBody();
    if (original !== null) tracker.report('reopened-element', record.name, { of: original.location });
    if (isFostered) tracker.report('moved-out-of-table', record.name);
    const { token, attrs } = tracker;
    return this.#attach(
      record,
      record.synthesized ? elementBefore(token, original?.location) : elementAt(token, attrs),
    );
  }

  /** An HTML element that is not void opens at its tag. */
  inserted({ tag, selfClosing }: Token): void {
    if (selfClosing && !closesItself(this.#settings, tag.name)) {
      this.tracker.report('non-void-html-element-start-tag-with-trailing-solidus', tag.name);
    }
  }

  synthesized(name: string): void {
    const isForEndTag = name === this.tracker.endTag && (name === 'p' || name === 'br');
    if (isForEndTag) this.tracker.report('missing-start-tag', name);
    else this.tracker.report(OPTIONAL_START.includes(name) ? 'optional-start-tag' : 'missing-parent', name);
  }

  text(data: string, isFostered: boolean): void {
    if (this.isBackInBody && !isAllSpace(data)) this.#reopenBody();
    if (isFostered) this.tracker.reportRun('moved-out-of-table', undefined, { message: MOVED_TEXT });
  }

  /** `isNamed` says that the token is meant for this element, rather than for one around it. */
  closed(element: OpenElement, isNamed: boolean): void {
    const { tracker } = this;
    if (this.#ended.length > 0 && this.#ended.includes(element)) return;
    if (isNamed && tracker.token === this.selfClosing) return;
    if (isNamed && tracker.endTag !== null) {
      endAtTag(locationOf(element), tracker.token);
      if (tracker.endTag !== element.tag.name) tracker.report('renamed-tag', element.record.name);
      return;
    }
    endBefore(locationOf(element), tracker.token);
    if (isNamed && tracker.token === tracker.rescuedEnd) {
      tracker.report('rescued-element', element.record.name, { of: element.location });
    } else if (tracker.token !== this.#adoptingToken || element.entry === null) this.#reportUnended(element);
  }

  /** A form between the parts of a table is closed at once. */
  emptied(form: OpenElement): void {
    locationOf(form).synthesizedEnd = true;
    this.tracker.report('misnested-tag', 'form', { message: 'Closed <$> at once, as it cannot hold parts of a table' });
  }

  /** A token has had no effect. `parent` is the element that it came in. */
  ignored({ type, tag }: Token, parent: OpenElement): void {
    if (type === Type.StartTag) this.tracker.report('stray-start-tag', tag.name);
    else if (type === Type.EndTag) this.tracker.report('stray-end-tag', tag.name);
    else if (type === Type.Text) this.tracker.reportRun('stray-text', parent.record.name);
  }

  /** A formatting element is about to be closed. */
  beginAdoption(element: OpenElement): void {
    let inner = element.above;
    while (inner !== null && inner.entry === null && !(inner.flags & Is.Special)) inner = inner.above;
    if (inner === null) return;
    this.#adoptingToken = this.tracker.token;
    this.tracker.report('misnested-tag', element.record.name, { of: element.location });
  }

  /** An element ends in front of a block that was opened in it. */
  closedBefore(element: OpenElement, block: OpenElement): void {
    endBefore(locationOf(element), locationOf(block));
    if (element.entry === null) this.#reportUnended(element);
  }

  /** An element has been given a new record, a copy that starts in front of `block` or just inside it. */
  continued(element: OpenElement, block: OpenElement, isInside: boolean): void {
    const { startTag } = locationOf(block);
    const at = isInside && startTag !== undefined ? pointAfter(startTag) : locationOf(block);
    element.location = this.#attach(element.record, elementBefore(at, element.location));
  }

  /** An element is closed at this token, and will go on in a copy. */
  interrupted(element: OpenElement): void {
    endBefore(locationOf(element), this.tracker.token);
  }

  resumed(element: OpenElement): void {
    element.location = this.#attach(element.record, elementBefore(this.tracker.token, element.location));
  }

  /** An element leaves the stack, and stays around those in it. */
  detached(element: OpenElement): void {
    if (this.tracker.endTag === null) {
      this.#reportUnended(element);
    } else {
      locationOf(element).endTag = this.tracker.token;
      this.tracker.report('misnested-tag', element.record.name, { of: element.location });
    }
  }

  /** A detached element ends with `inner`, or else in front of it. */
  closedAround(element: OpenElement, inner: OpenElement, isInFront: boolean): void {
    const location = locationOf(element);
    endBefore(location, isInFront ? locationOf(inner) : pointAfter(locationOf(inner)));
    location.synthesizedEnd = location.endTag === undefined;
  }

  /** `</body>` or `</html>` has come, and ends this element as far as the author is concerned. */
  reachedEnd(element: OpenElement | null): void {
    if (element === null) return;
    const isNamed = this.tracker.endTag === element.tag.name;
    this.isBackInBody = false;
    if (!this.#ended.includes(element)) {
      this.closed(element, isNamed);
      this.#ended.push(element);
    } else if (isNamed) {
      this.tracker.report('stray-end-tag', element.tag.name);
    }
  }

  /** Something has come after the body's end. It is a repair only if it adds content. */
  returnedToBody(): void {
    this.isBackInBody = true;
  }

  #reopenBody(): void {
    this.isBackInBody = false;
    for (const element of this.#ended) locationOf(element).endTag = undefined;
    this.#ended = [];
    this.tracker.report('moved-into-body', 'body');
  }

  /** An element that had no start tag has been reported for that. */
  #reportUnended({ record, tag, location }: OpenElement): void {
    if (record.synthesized) return;
    this.tracker.report(mayOmitEndTag(tag, this.#settings) ? 'optional-end-tag' : 'missing-end-tag', record.name, {
      of: location,
    });
  }

  #attach(record: ElementRecord, location: ElementLocation): ElementLocation {
    if (this.tracker.level >= TrackingLevel.Positions) record.location = location;
    return location;
  }
}
