import type { Settings } from '../model/settings.js';
import type { TokenSink } from '../model/tokens.js';
import type { Balancer } from '../parser/balancer/balancer.js';
import { FastPathBalancer } from '../parser/balancer/fast-path.js';
import { maySupplyParents, ParentLookahead } from '../parser/token-filters/lookahead/parent-lookahead.js';

/** The sink for a balancer that has no token filters of the options' or the user's, and whose input is not tracked. */
export function withFastPath(balancer: Balancer, settings: Settings): TokenSink {
  const lookahead = maySupplyParents(settings) ? new ParentLookahead(balancer, balancer) : null;
  return new FastPathBalancer(lookahead ?? balancer, balancer.state, lookahead);
}
