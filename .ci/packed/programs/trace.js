// node trace.js FOLDER FILE… copies what the files need into the folder, as a deployment to Vercel does.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';

const [folder, ...files] = process.argv.slice(2);
for (const file of (await nodeFileTrace(files)).fileList) cpSync(file, join(folder, file));
