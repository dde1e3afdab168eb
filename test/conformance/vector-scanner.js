import { readDataFolder, readPagesAndPastes } from '../support/data.js';
import { Random } from '../support/random.js';

/** The build reads all alike with the scanner and without it. */
export async function* vectorScanner({ seed }) {
  const { padded, scannerDifference } = await import('../support/scanner-comparison.js');
  const random = new Random(seed);
  const compare = (name, chunks) => ({ name, failure: scannerDifference(chunks, {}, random) });
  for (const input of html5libInputs()) {
    yield compare(JSON.stringify(input), random.pick(padded(input, random.below(input.length + 1))));
  }
  for (const { name, text } of readPagesAndPastes()) {
    const cuts = Array.from({ length: 3 }, () => random.below(text.length)).sort((one, other) => one - other);
    const [first, ...others] = [0, ...cuts].map((start, index) => text.slice(start, cuts[index]));
    yield compare(name, [...padded(first, 0)[0], ...others]);
  }
}

function* html5libInputs() {
  for (const { text } of readDataFolder('html5lib/tokenizer', '.test')) {
    for (const { input } of JSON.parse(text).tests ?? []) yield input;
  }
  for (const { text } of readDataFolder('html5lib/tree-construction', '.dat')) {
    for (const [, input] of text.matchAll(/^#data\n(.*?)\n#errors$/gms)) yield input;
  }
}
