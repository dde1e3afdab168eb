// Loading the decoders takes longer than loading all of tagmend, and a string needs none. In the build for Node this
// module stands in for them, and loads them at the first use.

import type * as Encoding from '@exodus/bytes/encoding-browser.js';
import type * as Whatwg from '@exodus/bytes/whatwg.js';

// That build is CommonJS.
declare const require: (id: string) => unknown;

let encoding: typeof Encoding | undefined;
let whatwg: typeof Whatwg | undefined;

function loadEncoding(): typeof Encoding {
  encoding ??= require('@exodus/bytes/encoding-browser.js') as typeof Encoding;
  return encoding;
}

export function normalizeEncoding(label: string): string | null {
  return loadEncoding().normalizeEncoding(label);
}

export function percentEncodeAfterEncoding(name: string, text: string, alsoEncoded: string): string {
  whatwg ??= require('@exodus/bytes/whatwg.js') as typeof Whatwg;
  return whatwg.percentEncodeAfterEncoding(name, text, alsoEncoded);
}

export class TextDecoder {
  private readonly decoder: InstanceType<typeof Encoding.TextDecoder>;

  constructor(label: string, options?: { ignoreBOM: boolean }) {
    this.decoder = new (loadEncoding().TextDecoder)(label, options);
  }

  decode(bytes: Uint8Array, options?: { stream: boolean }): string {
    return this.decoder.decode(bytes, options);
  }
}
