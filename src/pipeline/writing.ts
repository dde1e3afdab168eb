import type { Settings } from '../model/settings.js';
import { CopyingWriter } from '../output/markup/copying-writer.js';
import type { Writer } from '../output/markup/html-writer.js';
import { createWriter } from '../output/markup/writers.js';
import { Pipeline } from './pipeline.js';

/** Whether the balancer's events reach the writer untouched, and are to be written as plain HTML. */
function mayCopy({ xml, filters, tokenFilters, contain, names, copyStrings, preserve, opaque }: Settings): boolean {
  return (
    !(xml || contain || copyStrings || preserve) &&
    filters.length + tokenFilters.length === 0 &&
    names === null &&
    opaque === null
  );
}

/** A pipeline whose output is markup. */
export function writingPipeline(settings: Settings): { pipeline: Pipeline; writer: Writer } {
  const inputInfo = (): Pipeline => pipeline;
  const verbatim = mayCopy(settings) ? new CopyingWriter(settings, inputInfo) : undefined;
  const writer = verbatim ?? createWriter(settings, inputInfo);
  const pipeline: Pipeline = new Pipeline(writer, settings, { verbatim });
  return { pipeline, writer };
}

/** What the writer has made since the last call, as no piece or one. */
export function outputOf(writer: Writer): string[] {
  const output = writer.take();
  return output === '' ? [] : [output];
}
