#!/usr/bin/env node
// The compile cache has to be turned on before the rest is loaded. Node 20 has none.

import module from 'node:module';

(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
// The joined build requires ES modules, which Node 21 and the first releases of 22 cannot do.
const canRequire = 'require_module' in process.features && process.features.require_module;
const { start }: typeof import('./main.js') = canRequire
  ? module.createRequire(import.meta.url)('../joined/cli.cjs')
  : await import('../cli/main.js');
await start(new URL(import.meta.url));
