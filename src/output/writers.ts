import type { Settings } from '../settings.js';
import { HtmlWriter, type Origin, type Writer } from './html-writer.js';
import { PreservingWriter } from './preserving-writer.js';
import { TemplateWriter } from './template-writer.js';
import { XmlWriter } from './xml-writer.js';

/** `origin` is a function because the pipeline that knows is made after its writer. */
export function createWriter(settings: Settings, origin: () => Origin): Writer {
  if (settings.xml) return new XmlWriter(settings, origin);
  if (settings.preserve) return new PreservingWriter(settings, origin);
  return settings.opaque === null ? new HtmlWriter(settings, origin) : new TemplateWriter(settings, origin);
}
