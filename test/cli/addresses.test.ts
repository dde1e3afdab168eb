import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, start, success, until } from '../support/command.js';

async function serve(routes) {
  const requested: string[] = [];
  const server = createServer((request, response) => {
    requested.push(request.url);
    if (routes[request.url]) routes[request.url](response, request);
    else response.writeHead(404).write('<p>gone');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, origin: `http://${host}`, requested, server };
}

test('follows redirects, unpacks, and heeds the Content-Type unless --encoding is given', async () => {
  const headers = { 'content-type': 'text/html; charset=windows-1251', 'content-encoding': 'gzip' };
  const { origin } = await serve({
    '/old': (response) => response.writeHead(301, { location: '/new' }).end(),
    '/new': (response) => response.writeHead(200, headers).end(gzipSync(latin1('<b>\xe4\xf3\xe1'))),
    '/empty': (response) => response.writeHead(204).end(),
  });
  expect(await run([`${origin}/old`, `${origin}/empty`])).toEqual(success('<b>дуб</b>'));
  expect(await run(['--encoding', 'latin1', `${origin}/old`])).toEqual(success('<b>äóá</b>'));
});

test('fetches nothing that the page names', async () => {
  const page = '<meta http-equiv=refresh content="0;url=/a"><link rel=stylesheet href=/b><img src=/c><iframe src=/d>';
  const { origin, requested } = await serve({ '/': (response) => response.end(page) });
  expect((await run([origin])).status).toBe(0);
  expect(requested).toEqual(['/']);
});

test('writes while the page is arriving', async () => {
  let held: ServerResponse;
  const { origin } = await serve({
    '/': (response) => {
      held = response;
      response.write('<p>one<p>');
    },
  });
  const { seen, result } = start([origin]);
  await until(() => seen.stdout.includes('one</p>'));
  held.end('two');
  expect(await result).toEqual(success('<p>one</p><p>two</p>'));
});

test('each failure is one line, and the next address is still read', async () => {
  const { origin } = await serve({
    '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
    '/cut': (response) => response.write('<p', () => response.destroy()),
    '/pdf': (response) => response.write('%PDF-1.7\n1 0 obj endobj\n'),
    '/good': (response) => response.end('<b>oak'),
  });
  const closed = await serve({});
  closed.server.close();
  const addresses = [...['/missing', '/loop', '/cut', '/pdf'].map((path) => origin + path), closed.origin, 'http://'];
  const { stdout, stderr, status } = await run([...addresses, `${origin}/good`]);
  const reasons = [
    'the server answered 404 Not Found',
    'redirect count exceeded',
    'the connection closed before the page was complete',
    'looks like a PDF file, not HTML',
    'connection refused',
    'is not a valid address',
  ];
  expect(linesOf(stderr)).toEqual(reasons.map((reason, index) => `tagmend: ${addresses[index]}: ${reason}`));
  expect({ stdout, status }).toEqual({ stdout: '<b>oak</b>', status: 2 });
});

test.runIf(RUNS_SLOW_TESTS)('times out on a silent server and on a stalled body, leaving no file', async () => {
  const { origin } = await serve({ '/silent': () => {}, '/stalled': (response) => response.write('<p>one<p>') });
  const folder = folderWith();
  const { stderr, status } = await run(
    ['--timeout=0.7', '--out-dir=.', `${origin}/silent`, `${origin}/stalled`],
    folder,
  );
  expect(linesOf(stderr)).toEqual([
    expect.stringMatching(/silent: timed out after 0.7 s waiting for an answer.*--timeout/),
    expect.stringMatching(/stalled: timed out after 0.7 s waiting for the rest.*--timeout/),
  ]);
  expect({ status, files: readdirSync(folder) }).toEqual({ status: 2, files: [] });
});

test('sends a password, and does not show it', async () => {
  const { host } = await serve({ '/': (response, request) => response.end(request.headers.authorization) });
  expect(await run([`http://ann:a%40b@${host}/`, `http://ann:a%40b@${host}/x`])).toEqual({
    stdout: `Basic ${btoa('ann:a@b')}`,
    stderr: `tagmend: http://${host}/x: the server answered 404 Not Found\n`,
    status: 2,
  });
});

test('a compressed body counts only if it is whole, and any status is named', async () => {
  const packers = [
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
    ['deflate, gzip', (text) => gzipSync(deflateSync(text))],
  ] as const;
  const routes = { '/proxy': (response) => response.writeHead(407).end() };
  for (const [index, [label, pack]] of packers.entries()) {
    const send = (body) => (response) => response.writeHead(200, { 'content-encoding': label }).end(body);
    routes[`/whole${index}`] = send(pack('<b>oak'));
    routes[`/cut${index}`] = send(pack(`<!--${'ash'.repeat(99)}-->`).subarray(0, 6));
  }
  const { origin } = await serve(routes);
  const { stdout, stderr, status } = await run(Object.keys(routes).map((path) => origin + path));
  expect(linesOf(stderr)).toEqual([
    `tagmend: ${origin}/proxy: the server answered 407 Proxy Authentication Required`,
    ...['gzip', 'deflate', 'deflate', 'brotli', 'gzip'].map(
      (name, index) => `tagmend: ${origin}/cut${index}: the ${name} data is cut short`,
    ),
  ]);
  expect({ stdout, status }).toEqual({ stdout: Array(5).fill('<b>oak</b>').join('\n'), status: 2 });
});

test('heeds the type XHTML, and takes no password to another origin', async () => {
  const other = await serve({
    '/': (response, { headers }) =>
      response
        .writeHead(200, { 'content-type': 'application/xhtml+xml; charset=koi8-r' })
        .end(latin1(`<div><script src="a.js"/>\xc4\xd5\xc2 ${headers.authorization ?? 'anonymous'}</div>`)),
  });
  const { host } = await serve({ '/': (response) => response.writeHead(302, { location: other.origin }).end() });
  expect(await run(['text', `http://ann:secret@${host}/`])).toEqual(success('дуб anonymous'));
});

test('takes what a browser takes: bytes after a compressed body, and headers of up to 256 KiB', async () => {
  const packed = (label, pack) => (response) =>
    response.writeHead(200, { 'content-encoding': label }).end(Buffer.concat([pack(label), latin1('\n<!-- -->')]));
  const many = Array.from({ length: 3000 }, (_, index) => [`x-${index}`, 'a']).flat();
  const routes = {
    '/gzip': packed('gzip', gzipSync),
    '/deflate': packed('deflate', deflateSync),
    '/br': packed('br', brotliCompressSync),
    '/large': (response) => response.writeHead(200, { link: 'a'.repeat(250_000) }).end('large'),
    '/many': (response) => response.writeHead(302, [...many, 'location', '/large']).end(),
    '/huge': (response) => response.writeHead(200, { link: 'a'.repeat(270_000) }).end('huge'),
  };
  const { origin } = await serve(routes);
  expect(await run(Object.keys(routes).map((path) => origin + path))).toEqual({
    stdout: 'gzip\ndeflate\nbr\nlarge\nlarge',
    stderr: `tagmend: ${origin}/huge: the headers are larger than 256 KiB\n`,
    status: 2,
  });
});

test('a cookie that a redirect sets goes to its own host and path, for that input alone', async () => {
  const redirect = (location, cookies) => (response) =>
    response.writeHead(302, { location: location(), 'set-cookie': cookies }).end();
  const { origin } = await serve({
    '/login': redirect(
      () => '/again',
      [
        'a=1; HttpOnly',
        'gone=1',
        'b=2; Path=/other',
        'c=3; Domain=example.org',
        'd=4; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
      ],
    ),
    '/again': redirect(() => '/show', ['gone=; Max-Age=0', 'e=5']),
    '/away': redirect(() => `${origin.replace('127.0.0.1', 'localhost')}/show`, ['a=1', 'f=6; Domain=localhost']),
    '/show': (response, request) => response.end(request.headers.cookie ?? 'none'),
  });
  expect(await run([`${origin}/login`, `${origin}/show`, `${origin}/away`])).toEqual(success('a=1; e=5\nnone\nnone'));
});
