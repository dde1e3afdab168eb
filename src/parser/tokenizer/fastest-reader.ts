// Node's build has `fastest-reader.node.ts` in place of this file, so only that build holds the vector scanner.

export { FastPathReader as FastestReader } from './fast-path.js';
