// Runs the job of docs/guides/crawl.md in local mode. `spark-submit` must be on the PATH.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { extractMarkdown } from 'tagmend/extract';
import { codeIn } from '../support/docs.js';

const folder = mkdtempSync(join(tmpdir(), 'tagmend-spark-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const path = (...names) => join(folder, ...names);

// Each partition is larger than a pipe's buffer.
const pages = Array.from({ length: 200 }, (_, id) => ({
  id,
  url: `https://example.org/${id}/`,
  html: `<title>Oak ${id}</title><nav><a href=/>Home</a></nav>${'<p>The <a href=bark>bark</a> of a chêne 🌳\u2028lasts.\n'.repeat(40)}`,
}));
const lines = pages.map((page) => JSON.stringify(page));
mkdirSync(path('pages'));
writeFileSync(path('pages', 'a.jsonl'), ['{"id":-1}', ...lines.slice(0, 100)].join('\n'));
writeFileSync(path('pages', 'b.jsonl.gz'), gzipSync(lines.slice(100).join('\r\n')));
writeFileSync(path('articles.py'), codeIn('guides/crawl.md', 'python'));
symlinkSync(fileURLToPath(new URL('../../dist/joined/cli.js', import.meta.url)), path('tagmend'));

const settings = ['spark.ui.enabled=false', 'spark.log.level=WARN', 'spark.driver.host=127.0.0.1'];
const flags = ['--master', 'local[2]', ...settings.flatMap((setting) => ['--conf', setting])];
execFileSync('spark-submit', [...flags, 'articles.py', 'pages', 'articles'], {
  cwd: folder,
  env: { ...process.env, PATH: folder + delimiter + process.env.PATH, SPARK_LOCAL_IP: '127.0.0.1' },
  encoding: 'utf8',
  stdio: 'pipe',
});

const parts = readdirSync(path('articles')).filter((name) => name.startsWith('part-'));
const written = parts.flatMap((name) => readFileSync(path('articles', name), 'utf8').split('\n').slice(0, -1));
assert.ok(parts.length > 1);
assert.deepEqual(
  written.map((line) => JSON.parse(line)).sort((a, b) => a.id - b.id),
  [
    { id: -1, error: 'The line has no string "html"' },
    ...pages.map(({ id, url, html }) => ({ ...extractMarkdown(html, { baseUrl: url }), id, url })),
  ],
);
console.log(`Spark wrote ${written.length} lines in ${parts.length} parts, as expected.`);
