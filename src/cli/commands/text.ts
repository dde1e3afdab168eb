import { TEXT_PARSING, textPipeline } from '../../content/text/to-text.js';
import { type Options, type Source, toText } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import type { Command } from './command.js';

export const TEXT: Command = {
  summary: 'write the readable text',
  unusedFlags: ['preserve', 'xml'],
  examples: ['text page.html.gz', 'text --out-dir texts pages'],
  takesXhtml: 'as-html',
  tryOptions: ({ options }) => toText('', options),
  run: textOf,
  suffix: '.txt',
};

function textOf(source: Source, options: Options): AsyncGenerator<string, void> {
  const caller = { isStream: true, onlyWarns: true, rescues: true };
  const settings = settingsFor(source, resolveOptions({ ...TEXT_PARSING, ...options }, caller));
  const { pipeline, writer } = textPipeline(settings);
  return pull(source, pipeline, settings.signal, () => outputOf(writer));
}
