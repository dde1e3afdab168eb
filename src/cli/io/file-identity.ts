// Telling when two paths are one file.

import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodePath, systemPath } from './paths.js';

/** The absolute path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return decodePath(realpathSync.native(systemPath(path), 'buffer'));
  } catch {
    const parent = dirname(path);
    return parent === path ? resolve(path) : join(realPath(parent), basename(path));
  }
}

/** Makes a test that each file passes once, under whichever of its names or links comes first. */
export function firstSightings(): (path: string) => boolean {
  const seen = new Set<string>();
  return (path) => {
    const identity = identityOf(path);
    if (seen.has(identity)) return false;
    seen.add(identity);
    return true;
  };
}

function identityOf(path: string): string {
  try {
    const { dev, ino, nlink } = statSync(systemPath(path), { bigint: true });
    return nlink > 1n ? `${dev}:${ino}` : realPath(path);
  } catch {
    // Reading it will fail too, and say why.
    return path;
  }
}
