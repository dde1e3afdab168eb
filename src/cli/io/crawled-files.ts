// A crawler such as wget names each file after its address, so many pages lack an extension that says HTML.

import { closeSync, openSync, readSync } from 'node:fs';
import { startsPage } from '../kinds/detection.js';
import { unpackedName, unpackedStart } from './compression.js';
import { systemPath } from './paths.js';

const SAMPLE_SIZE = 2 ** 12;
/** wget keeps a page as it came under such a name, beside the one whose links it has converted. */
const BACKUP = /(?:\.orig|\.bak|~)$/i;

/** False for a file that cannot be read, since nothing says that it was meant. */
export function holdsPage(path: string): boolean {
  if (BACKUP.test(unpackedName(path))) return false;
  const start = new Uint8Array(SAMPLE_SIZE);
  try {
    const file = openSync(systemPath(path), 'r');
    try {
      return startsPage(unpackedStart(start.subarray(0, readSync(file, start)), path).subarray(0, SAMPLE_SIZE));
    } finally {
      closeSync(file);
    }
  } catch {
    return false;
  }
}
