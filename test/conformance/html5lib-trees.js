import { readDat } from '../support/dat.js';
import { readData, readDataFolder } from '../support/data.js';
import { checkTreeCase } from './tree-case.js';

/** These predate processing instructions. The first cases of living-standard.dat take their places, in this order. */
const REPLACED = ['html5test-com.dat 12', 'tests1.dat 40', 'tests1.dat 44', 'tests1.dat 47'];

export function* html5libTrees() {
  const replacements = readDat(readData('cases', 'living-standard.dat'));
  for (const { name, text } of readDataFolder('html5lib/tree-construction', '.dat')) {
    for (const testCase of readDat(text)) {
      const { tree } = replacements[REPLACED.indexOf(`${name} ${testCase.number}`)] ?? testCase;
      yield checkTreeCase(name, { ...testCase, tree });
    }
  }
}
