import { withoutBlocks } from '../../model/masker.js';
import type { Settings } from '../../model/settings.js';
import { GuardedWriter } from './guarded-writer.js';
import { HtmlWriter, type InputInfo, type Writer } from './html-writer.js';
import { PreservingWriter } from './preserving-writer.js';
import { HTML_SYNTAX } from './syntax.js';
import { TemplateSyntax } from './template-syntax.js';
import { XmlWriter } from './xml-writer.js';

/** `inputInfo` is a function because the pipeline that knows is made after its writer. */
export function createWriter(settings: Settings, inputInfo: () => InputInfo): Writer {
  if (settings.xml) return new XmlWriter(settings, inputInfo);
  const syntax = settings.opaque === null ? HTML_SYNTAX : new TemplateSyntax(settings.opaque);
  const writer = settings.preserve
    ? new PreservingWriter(settings, inputInfo)
    : new HtmlWriter(settings, inputInfo, syntax);
  return settings.filters.length + settings.tokenFilters.length > 0 || settings.contain
    ? new GuardedWriter(writer, settings, (name) => withoutBlocks(name, settings.opaque))
    : writer;
}
