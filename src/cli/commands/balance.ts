import type { Options } from '../../model/options/options.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Source } from '../../parser/input/sources.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { outputOf, writingPipeline } from '../../pipeline/writing.js';
import type { Command } from './command.js';

/** The balanced HTML of a source, in pieces. `onRepair` hears at least of encodings and limits. */
function balanceSource(source: Source, options: Options): AsyncGenerator<string, void> {
  const settings = settingsFor(
    source,
    resolveOptions(options, { isStream: true, writesMarkup: true, onlyWarns: true }),
  );
  const { pipeline, writer } = writingPipeline(settings);
  return pull(source, pipeline, settings.signal, () => outputOf(writer));
}

export const BALANCE: Command = { summary: 'write balanced HTML', run: balanceSource };
