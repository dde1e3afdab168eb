const assert = require('node:assert/strict');
const { balance, clean } = require('tagmend');

assert.equal(balance(Buffer.from('<li>caf\xe9', 'latin1')), '<ul><li>café</li></ul>');
assert.equal(clean('<div onclick=a()>b'), '<p>b</p>');
