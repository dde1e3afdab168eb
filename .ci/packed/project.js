// Scratch projects that have the packed packages installed, as a user's would.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const GUIDE = readFileSync(new URL('../../docs/guides/moving.md', import.meta.url), 'utf8');

/** The code block that the guide has for this file. */
export function recipe(name) {
  const block = [...GUIDE.matchAll(/^```\w+ (\S+)\n(.*?)^```/gms)].find(([, file]) => file === name);
  if (block === undefined) throw new Error(`The guide has no recipe for ${name}`);
  return block[2];
}

export class Project {
  /** It has the programs of `programs/` in it. */
  constructor(folder, manifest, { install = true } = {}) {
    this.folder = folder;
    mkdirSync(folder);
    cpSync(new URL('programs', import.meta.url), folder, { recursive: true });
    this.write('package.json', JSON.stringify({ private: true, type: 'module', ...manifest }));
    if (install) this.run('npm install --loglevel=error --prefer-offline --no-audit --no-fund');
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  /** Returns what the command printed, and throws if it fails. */
  run(command) {
    const env = { ...process.env, PATH: join(this.folder, 'node_modules/.bin') + delimiter + process.env.PATH };
    const options = { cwd: this.folder, env, shell: true, encoding: 'utf8', timeout: 300_000 };
    const { status, stdout, stderr, error } = spawnSync(command, options);
    if (status !== 0) throw new Error(`${command} failed:\n${error ?? stdout + stderr}`);
    return stdout.trim();
  }
}
