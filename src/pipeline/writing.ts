import type { Settings } from '../model/settings.js';
import { CopyingWriter } from '../output/markup/copying-writer.js';
import type { Writer } from '../output/markup/html-writer.js';
import { createWriter } from '../output/markup/writers.js';
import { Pipeline } from './pipeline.js';

/** Whether the balancer's events reach the writer untouched, and are to be written as plain HTML. */
function mayCopy({ xml, filters, contain, names, copyStrings, preserve, opaque }: Settings): boolean {
  return !(xml || contain || copyStrings || preserve) && filters.length === 0 && names === null && opaque === null;
}

/** A pipeline whose output is markup. */
export function writingPipeline(settings: Settings): { pipeline: Pipeline; writer: Writer } {
  const origin = (): Pipeline => pipeline;
  const copyist = mayCopy(settings) ? new CopyingWriter(settings, origin) : undefined;
  const writer = copyist ?? createWriter(settings, origin);
  const pipeline: Pipeline = new Pipeline(writer, settings, { copyist });
  return { pipeline, writer };
}
