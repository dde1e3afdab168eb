import { expect, test } from 'vitest';
import { RootWatcher } from '../../dist/api/node/root-watcher.js';
import { resolveOptions } from '../../dist/model/options/options.js';

test.each([
  ['<html><script>"</html>"</script><!--</html>--><textarea></html></textarea><p>a</html>', {}],
  ['<meta charset=utf-8><title>a</title><style></style><div>a<br></div>', {}],
  ['<TABLE><tr><td>a</table>', {}],
  ['<!doctype html><div>a</div><table><td></HTML>', {}],
  ['<head></head><body><p>a</body>', {}],
  ['<meta charset=utf-8><body><p>a</p></body>', {}],
  ['<div><table><td><div></table></div>', {}],
  ['<ul><li>caf\xe9 <li><b>b</ul>', {}],
  ['<DOC><html><p><b>a</html></DOC>', {}],
  ['<div><div/></div>', { selfClosing: true }],
  ['<a><title/><![CDATA[></a>]]></A>\xe9 </a>', { xml: true }],
  ['<link><a/></link>', { xml: true }],
])('%s closes at its last byte', (input, options) => {
  const watcher = new RootWatcher(resolveOptions(options, {}));
  const states = Array.from(Buffer.from(input, 'latin1'), (byte) => {
    watcher.write(Uint8Array.of(byte));
    return watcher.hasClosed;
  });
  expect(states.indexOf(true)).toBe(input.length - 1);
});

test.each([
  ['<?xml version="1.0"?><a><title/></a>', true],
  ['<a><title/></a>', false],
])('without a parse to ask, the declaration decides: %s', (input, hasClosed) => {
  const watcher = new RootWatcher(null);
  watcher.write(Buffer.from(input));
  expect(watcher.hasClosed).toBe(hasClosed);
});
