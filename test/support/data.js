import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Something that has to be installed or set first. Its message says all, so it needs no stack trace. */
export class SetupError extends Error {}

const DEFAULT_FOLDER = fileURLToPath(new URL('../../../shared', import.meta.url));

/** A path in the folder of outside test data. */
export function dataPath(...parts) {
  const path = join(resolve(process.env.TAGMEND_DATA || DEFAULT_FOLDER), ...parts);
  if (existsSync(path)) return path;
  throw new SetupError(`${path} is missing. Set TAGMEND_DATA to the folder that holds cases/, html5lib/ and pages/.`);
}

export function readData(...parts) {
  return readFileSync(dataPath(...parts), 'utf8');
}

export function readDataFolder(folder, extension) {
  const path = dataPath(folder);
  const names = readdirSync(path).filter((name) => name.endsWith(extension));
  if (names.length === 0) throw new SetupError(`${path} holds no ${extension} files. Check TAGMEND_DATA.`);
  return names.sort().map((name) => ({ name, text: readData(folder, name) }));
}

export function readPagesAndPastes() {
  return ['pages', 'pastes/word', 'pastes/guide', 'pastes/google-docs', 'pastes/mail'].flatMap((folder) =>
    readDataFolder(folder, '.html').map(({ name, text }) => ({ name: `${folder}/${name}`, text })),
  );
}
