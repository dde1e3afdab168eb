import { test } from './engine-checks.js';

export default { test };
