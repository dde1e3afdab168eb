export { type Extracted, type ExtractOptions, extract } from './extract.js';
export type { Metadata } from './metadata/metadata.js';
