import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const FOLDER = 'parser/vector-scanner';
/** Node 20 inlines no WebAssembly, so the compiler must: with `-O1` the JavaScript readers are faster there. */
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/** Compiles the scanner, and writes it as a module, which every loader and bundler can follow. */
export async function compileVectorScanner() {
  mkdirSync(`dist/${FOLDER}`, { recursive: true });
  const writeFile = (_, binary) =>
    writeFileSync(`dist/${FOLDER}/binary.js`, `export const BINARY = '${Buffer.from(binary).toString('base64')}';\n`);
  const args = [`src/${FOLDER}/scan.as.ts`, '--outFile', 'scan.wasm', ...FLAGS];
  const { error } = await asc.main(args, { stderr: process.stderr, writeFile });
  if (error) throw error;
}
