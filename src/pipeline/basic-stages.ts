import { chain } from '../filters/chain.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { holdBackFor } from '../parser/balancer/hold-back.js';
import { withParentLookahead } from '../parser/token-filters/lookahead/parent-lookahead.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import type { Stages } from './string-pipeline.js';

/** For the basic options: HTML, with no reports and no settings that change how it is read. */
export const BASIC_STAGES: Stages = {
  tracker: () => null,
  filters: (output, parse) => chain(parse.settings.filters, output, parse),
  balancer: (connect, settings) => new Balancer(holdBackFor(connect(), settings, null), null),
  tokenFilters: (balancer, settings) => withParentLookahead(balancer, balancer as Balancer, settings),
  tokenizer: (sink, settings, _, verbatim) => new Tokenizer(sink, settings, null, null, verbatim),
};
