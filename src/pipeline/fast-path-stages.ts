import type { Handler } from '../model/events.js';
import type { Settings } from '../model/settings.js';
import type { Tracker } from '../model/tracking/tracker.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { elementTrackerFor } from '../parser/balancer/element-tracker.js';
import { FastPathBalancer, type FullBalancer } from '../parser/balancer/fast-path.js';
import { type HoldBack, holdBackFor } from '../parser/balancer/hold-back.js';
import { maySupplyParents } from '../parser/balancer/missing-parents.js';
import { ParentLookahead } from '../parser/token-filters/lookahead/parent-lookahead.js';

function createFull(holdBack: HoldBack): FullBalancer {
  const balancer = new Balancer(holdBack, elementTrackerFor(holdBack.tracker, holdBack.settings));
  const lookahead = maySupplyParents(holdBack.settings) ? new ParentLookahead(balancer, balancer) : null;
  return { balancer, sink: lookahead ?? balancer, lookahead };
}

/** For HTML whose repairs are not reported, and that goes through no token filter but the lookahead. */
export function createFastPathBalancer(
  handler: Handler,
  settings: Settings,
  tracker: Tracker | null,
): FastPathBalancer {
  return new FastPathBalancer(holdBackFor(handler, settings, tracker), createFull);
}
