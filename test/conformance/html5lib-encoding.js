import { readFileSync } from 'node:fs';
import { createParser } from 'tagmend';
import { dataPath, readDataFolder } from '../support/data.js';
import { check, expectSame } from './check.js';

/** The cases expect windows-1252 where nothing is declared, but ASCII is valid UTF-8. This ending is not. */
const NOT_UTF_8 = Buffer.from([0xe9, 0x20]);

export function* html5libEncoding() {
  for (const { name } of readDataFolder('html5lib/encoding', '.dat')) {
    const file = readFileSync(dataPath('html5lib/encoding', name), 'latin1');
    for (const [index, [, data, expected]] of [...file.matchAll(/^#data\n(.*?)\n#encoding\n(\S+)/gms)].entries()) {
      const bytes = Buffer.concat([Buffer.from(data, 'latin1'), NOT_UTF_8]);
      yield check(`${name} ${index + 1}: ${JSON.stringify(data.slice(0, 120))}`, () => {
        const wanted = new TextDecoder(expected).encoding;
        expectSame('whole', encodingOf([], bytes), wanted);
        expectSame('by the byte', encodingOf(Array.from(bytes, (byte) => Uint8Array.of(byte))), wanted);
      });
    }
  }
}

function encodingOf(chunks, last) {
  const chosen = [];
  const parser = createParser({}, { onEncoding: ({ encoding }) => chosen.push(encoding) });
  for (const chunk of chunks) parser.write(chunk);
  parser.end(last);
  return chosen.join();
}
