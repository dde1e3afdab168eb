import type { Settings } from '../../model/settings.js';
import { GuardedWriter } from './guarded-writer.js';
import { HtmlWriter, type Origin, type Writer } from './html-writer.js';
import { PreservingWriter } from './preserving-writer.js';
import { TemplateWriter } from './template-syntax.js';
import { XmlWriter } from './xml-writer.js';

/** `origin` is a function because the pipeline that knows is made after its writer. */
export function createWriter(settings: Settings, origin: () => Origin): Writer {
  if (settings.xml) return new XmlWriter(settings, origin);
  const Plain = settings.opaque === null ? HtmlWriter : TemplateWriter;
  const writer = new (settings.preserve ? PreservingWriter : Plain)(settings, origin);
  return settings.filters.length > 0 || settings.contain ? new GuardedWriter(writer, settings) : writer;
}
