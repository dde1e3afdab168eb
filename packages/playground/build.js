// Writes dist/playground.html, with its script, worker and style sheet inside.

import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

async function bundle(name, define) {
  const options = { bundle: true, minify: true, write: false, target: 'es2022', define };
  const { outputFiles } = await build({ entryPoints: [pathOf(name)], ...options });
  return outputFiles[0].text;
}

const worker = await bundle('src/worker/main.ts');
const page = await bundle('src/page/main.ts', { WORKER_SOURCE: JSON.stringify(worker) });
// In a script, `<!--` can hide the end tag.
const script = page.replaceAll('<!--', '\\x3C!--');
const parts = {
  SCRIPT_HASH: `sha256-${createHash('sha256').update(script).digest('base64')}`,
  '<link rel="stylesheet" href="style.css">': `<style>${await bundle('style.css')}</style>`,
  '<script src="src/page/main.ts"></script>': `<script>${script}</script>`,
};

let html = readFileSync(pathOf('index.html'), 'utf8');
for (const [place, part] of Object.entries(parts)) {
  if (!html.includes(place)) throw new Error(`index.html lacks ${place}`);
  html = html.replace(place, () => part);
}
writeFileSync(pathOf('../../dist/playground.html'), html);
console.log('Open dist/playground.html in a browser.');
