import type { Options } from '../../model/options/options.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Source } from '../../parser/input/sources.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { outputOf, writingPipeline } from '../../pipeline/writing.js';
import { CommandError } from '../errors.js';
import type { Flag } from '../flags/flag.js';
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

function inPlaceFlag(name: 'write' | 'diff', summary: string): Flag {
  return {
    name,
    summary,
    apply: (settings) => {
      if ((settings.inPlace ?? name) !== name) throw new CommandError('--write and --diff do not go together');
      settings.inPlace = name;
    },
  };
}

export const BALANCE: Command = {
  summary: 'write balanced HTML',
  flags: [
    inPlaceFlag('write', 'mend files in place, changing only what needs repair'),
    inPlaceFlag('diff', 'show what --write would change, and exit with 1 if there is any'),
  ],
  examples: ['page.html', '--diff site', '--write site', '--out-dir mended pages'],
  run: balanceSource,
};
