import { balance, clean, toText } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { readData } from '../support/data.js';
import { check, expectSame } from './check.js';

const CALLS = { balance, clean, toMarkdown, toText };

export function reading() {
  return JSON.parse(readData('cases', 'reading.json')).map(({ name, call = 'balance', input, options, output }) =>
    check(name, () => expectSame('output', CALLS[call](input, options), output)),
  );
}
