// TypeScript's `node10` resolution, which ts-jest uses by default, does not read `exports`.

import { balance } from 'tagmend';
import { load } from 'tagmend/cheerio';
import { toMarkdown } from 'tagmend/markdown';
import { parse } from 'tagmend-parse5';

export const results: string[] = [balance(''), load('').html(), toMarkdown(''), parse('').nodeName];
// @ts-expect-error The types are not `any`.
balance(1);
