import { test } from './engine-checks.js';

await test();
