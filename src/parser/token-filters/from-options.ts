import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import type { Balancer } from '../balancer/balancer.js';
import { startUserElement } from '../balancer/user-elements.js';
import { OutsideContentFilter } from './outside-content.js';
import { SelfClosingFilter } from './self-closing.js';
import { UserElementFilter } from './user-elements.js';

/** Puts the token filters that the options ask for in front of the balancer. With none, it returns the balancer. */
export function withOptionFilters(balancer: Balancer, settings: Settings): TokenSink {
  let sink: TokenSink = balancer;
  if (settings.selfClosing !== false) sink = new SelfClosingFilter(sink, balancer.state);
  if (settings.elements !== null) {
    balancer.state.startUserElement = startUserElement;
    sink = new UserElementFilter(sink, settings.elements);
  }
  if (settings.ignoreOutsideContent) sink = new OutsideContentFilter(sink, balancer.state);
  return sink;
}

export function hasOptionFilters({ selfClosing, elements, ignoreOutsideContent }: Settings): boolean {
  return selfClosing !== false || elements !== null || ignoreOutsideContent;
}
