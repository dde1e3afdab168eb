import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const COMMAND = join(dirname(require.resolve('tagmend/package.json')), require('tagmend/package.json').bin.tagmend);

export function run(args: string[], input: string | Uint8Array = '', cwd?: string) {
  const options = { input, cwd, encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { stdout, stderr, status };
}
