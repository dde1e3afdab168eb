import type { ElementRecord, Filter } from '../../model/events.js';
import type { ElementLocation } from '../../model/locations.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import type { OpenElement } from '../../parser/balancer/element.js';
import { ElementTracker } from '../../parser/balancer/element-tracker.js';
import type { TagLocation } from './token-filter.js';

export interface ClosedLocation extends ElementLocation {
  /** The token at which the element was closed. */
  closedBy?: TagLocation;
  /** The `</p>` or `</br>` that it was made of. */
  madeOf?: TagLocation;
}

/** Notes the tokens that htmlparser2 gives as the indices of implied tags. */
export class ImpliedTagTracker extends ElementTracker {
  override opened(record: ElementRecord, isFostered: boolean, original: OpenElement | null): ElementLocation {
    const location: ClosedLocation = super.opened(record, isFostered, original);
    const { name, synthesized } = record;
    if (synthesized && name === this.tracker.endTag && (name === 'p' || name === 'br'))
      location.madeOf = this.tracker.token;
    return location;
  }

  override closed(element: OpenElement, isNamed: boolean): void {
    super.closed(element, isNamed);
    noteCloser(element.location as ClosedLocation, this.tracker);
  }
}

/** The same for XML, whose events are never held back. */
export function notingClosers(tracker: Tracker): Filter {
  return (next) => ({
    close(element) {
      noteCloser(element.location as ClosedLocation, tracker);
      next.close(element);
    },
  });
}

function noteCloser(location: ClosedLocation, { token }: Tracker): void {
  if (location.synthesizedEnd && location.endOffset === token.startOffset) location.closedBy = token;
}
