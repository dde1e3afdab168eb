import { readDat } from '../support/dat.js';
import { readData } from '../support/data.js';
import { checkTreeCase } from './tree-case.js';

const FILE = 'living-standard.dat';

/** The trees were taken from Chromium with scripting off. */
export function livingStandard() {
  return readDat(readData('cases', FILE)).map((testCase) => checkTreeCase(FILE, { ...testCase, scripting: false }));
}
