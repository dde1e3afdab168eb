/** `scan.as.ts` as WebAssembly, in Base64. The build writes this module. */
export declare const BINARY: string;
