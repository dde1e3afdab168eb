import { asciiLowerCase } from '../html/characters.js';
import { documentModeOf } from '../html/quirks.js';
import type { Filter } from '../model/events.js';
import { type SpelledLocation, spellingAt } from '../model/locations.js';
import { aBoolean, must, shape } from '../model/options/validators.js';
import { SPELLING } from '../model/spelling.js';

/** What `setDoctype` takes. With nothing given, a document without a doctype gets `<!DOCTYPE html>`. */
export interface DoctypeOptions {
  /** Default: `'html'`. */
  name?: string;
  publicId?: string | null;
  systemId?: string | null;
  /** Replace the doctype of a document that has one, too. Default: `false`. */
  override?: boolean;
}

const anIdentifier = must(
  'a string without ">" or both kinds of quote',
  (id) => id === null || (typeof id === 'string' && /^(?:[^>"]*|[^>']*)$/.test(id)),
);

const validateOptions = shape({
  name: must('a name, such as "html"', (name) => typeof name === 'string' && /^[^\s>]+$/.test(name)),
  publicId: anIdentifier,
  systemId: anIdentifier,
  override: aBoolean,
});

/** A filter that gives a document a doctype, and the mode that goes with it. It leaves fragments alone. */
export function setDoctype(options: DoctypeOptions = {}): Filter {
  validateOptions(options, '');
  const { name = 'html', publicId = null, systemId = null, override = false } = options;
  const ownMode = documentModeOf({ name: asciiLowerCase(name), publicId, systemId, forceQuirks: false });
  return (next) => {
    let hasDoctype = false;
    return {
      doctype(doctype, ...place) {
        hasDoctype = true;
        if (!override) next.doctype(doctype, ...place);
        else if (spellingAt(place[0]) === undefined) next.doctype({ name, publicId, systemId }, ...place);
        // `<!DOCTYPE html x>` has the same parts as `<!DOCTYPE html>`, but as typed it selects another mode.
        else next.doctype({ name, publicId, systemId }, { ...place[0], [SPELLING]: undefined } as SpelledLocation);
      },
      mode(mode) {
        if (!hasDoctype) next.doctype({ name, publicId, systemId });
        next.mode(hasDoctype && !override ? mode : ownMode);
      },
    };
  };
}
