import type { Balancer } from '../parser/balancer/balancer.js';
import type { Emitter } from '../parser/balancer/emitter.js';
import type { FastPathBalancer } from '../parser/balancer/fast-path.js';
import { EventKind, resolve } from '../parser/balancer/hold-back.js';
import type { StringPipeline } from './string-pipeline.js';

export interface Flushable {
  /**
   * Hands on the text that has come so far, and the events in front of it. What has gone out can no longer move, so a
   * late repair may then give another tree. Not for use inside the handler.
   */
  flush(): void;
}

/** By its shape, so that the core's bundle lacks the fast path. XML's balancer holds back nothing but text. */
type FlushedStage = { readonly emitter: Emitter } & (Balancer | Partial<Pick<FastPathBalancer, 'full'>>);

export function flush(pipeline: StringPipeline): void {
  pipeline.writeText('', false, (given) => {
    const stage = given as unknown as FlushedStage;
    // The fast path hands over to the full balancer at the end of each chunk.
    const balancer = 'state' in stage ? stage : stage.full?.balancer;
    if (balancer !== undefined) releaseHeld(balancer);
    stage.emitter.endRun();
  });
}

function releaseHeld(balancer: Balancer): void {
  // After only white space and comments, a page may still begin.
  if (balancer.prolog?.hasContent) balancer.decide();
  const { holdBack, stack, framesetBarrier } = balancer.state;
  for (let [first] = holdBack; first?.kind === EventKind.Barrier; [first] = holdBack) {
    // A table cannot open inside stray content that is still growing in front of it.
    if (first === framesetBarrier || first === resolve(stack.current.insertionPoint)) break;
    holdBack.release(first);
  }
}
