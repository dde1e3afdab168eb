// For loaders that cannot `require` an ES module.

const assert = require('node:assert');
const { exports: entries } = require('tagmend/package.json');

for (const path of Object.keys(entries)) assert.ok(Object.keys(require(`tagmend${path.slice(1)}`)).length > 0, path);
const { balance, clean, LimitError } = require('tagmend');
assert.equal(balance(Buffer.from('<li>caf\xe9', 'latin1')), '<ul><li>café</li></ul>');
assert.equal(clean('<div onclick=a()>b'), '<p>b</p>');
assert.throws(() => require('tagmend/core').balance('<a b>', { limits: { attributes: 0 } }), LimitError);
assert.equal(require('tagmend/cheerio').load('<td>a<td>b')('td').length, 2);
const { parseFragment, serialize } = require('tagmend-parse5');
assert.equal(serialize(parseFragment('<p>a')), '<p>a</p>');
