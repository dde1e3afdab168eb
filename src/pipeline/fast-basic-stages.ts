import { BASIC_STAGES } from './basic-stages.js';
import { createFastPathBalancer } from './fast-path-stages.js';
import type { Stages } from './string-pipeline.js';

/** The basic stages with the balancer's fast path, which `tagmend/core` leaves out for its size. */
export const FAST_BASIC_STAGES: Stages = {
  ...BASIC_STAGES,
  balancer: (connect, settings) => createFastPathBalancer(connect(), settings, null),
  tokenFilters: (balancer) => balancer,
};
