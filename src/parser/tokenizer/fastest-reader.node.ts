export { TapeReader as FastestReader } from './tape-reader.js';
