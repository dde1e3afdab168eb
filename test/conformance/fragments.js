import { balance } from 'tagmend';
import { readData } from '../support/data.js';
import { check, expectSame } from './check.js';

export function fragments() {
  return JSON.parse(readData('cases', 'fragments.json')).map(({ name, input, options, output }) =>
    check(`${name}: ${JSON.stringify(input)}`, () => expectSame('output', balance(input, options), output)),
  );
}
