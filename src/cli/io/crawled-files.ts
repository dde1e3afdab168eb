// A crawler such as wget names each file after its address, so many pages lack an extension that says HTML.

import { closeSync, openSync, readSync } from 'node:fs';
import { startsPage } from '../kinds/detection.js';

const SAMPLE_SIZE = 2 ** 12;
const EXTENSION = /\.[a-z][a-z\d]{0,7}~?$/i;
/** On Windows, wget writes `@` for the `?` in front of a query. */
const SERVER_PAGE = /\.(?:php\d?|aspx?|jsp|cfm|cgi|pl|do|action)$|[?@].*=|\?/i;

export function isNamedAfterAddress(name: string): boolean {
  return SERVER_PAGE.test(name) || !EXTENSION.test(name);
}

/** False for a file that cannot be read, since nothing says that it was meant. */
export function holdsPage(path: string): boolean {
  const start = new Uint8Array(SAMPLE_SIZE);
  try {
    const file = openSync(path, 'r');
    try {
      return startsPage(start.subarray(0, readSync(file, start)));
    } finally {
      closeSync(file);
    }
  } catch {
    return false;
  }
}
