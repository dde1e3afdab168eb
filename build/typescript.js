import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const TSC = 'node_modules/typescript/bin/tsc';

/** Writes a module and its declarations into `dist/` for each source file. */
export async function compileTypeScript() {
  const [status] = await once(spawn(process.execPath, [TSC], { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error('tsc has failed.');
}
