import type { Filter } from '../../model/events.js';
import { aContext, type Context, resolveContext } from '../../model/options/context.js';
import { onStandardNames } from '../standard-names.js';
import { containWithin } from './contain.js';

/** The filter behind the `contain` option: it unwraps what would break out of `context` if pasted there as a string. */
export function containing(context: Context = 'body'): Filter {
  aContext(context, 'context');
  return onStandardNames(containWithin(resolveContext(context), null));
}
