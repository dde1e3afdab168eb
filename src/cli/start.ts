#!/usr/bin/env node
// The compile cache has to be turned on before the rest is loaded. Node 20 has none.

import module, { createRequire } from 'node:module';

(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
// Tracers such as `@vercel/nft` follow only a function of this name.
const require = createRequire(import.meta.url);
const { start }: typeof import('./main.js') = require('../joined/cli.cjs');
await start(new URL(import.meta.url));
