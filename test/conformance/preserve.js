import * as tagmend from 'tagmend';
import { readDataFolder } from '../support/data.js';
import { Random } from '../support/random.js';
import { preservationFailure } from '../support/tree-edits.js';
import { tagmendTree } from '../support/trees.js';
import { check, expectSame } from './check.js';

export function* preserve() {
  const random = new Random(1);
  for (const { name, text } of readDataFolder('pages', '.html')) {
    yield check(name, () => {
      const [kept, plain] = [true, false].map((preserve) => tagmend.balance(text, { as: 'document', preserve }));
      const [keptTree, plainTree] = [kept, plain].map((input) => tagmendTree(tagmend, { input, context: null }));
      expectSame('tree', keptTree, plainTree);
    });
    yield check(`${name}, edited as a tree`, () => {
      expectSame('tree', preservationFailure({ input: text, context: null }, random) ?? '', '');
    });
  }
}
