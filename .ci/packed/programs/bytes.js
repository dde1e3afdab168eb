// Byte input and the cleaner are loaded at their first use.

import assert from 'node:assert/strict';
import { Element } from 'domhandler';
import { balance, clean, parseFragment } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';

assert.equal(balance(Buffer.from('<li>caf\xe9', 'latin1')), '<ul><li>café</li></ul>');
assert.equal(balance(Buffer.from([0x93, 0xfa]), { encoding: 'shift_jis' }), '日');
assert.equal(clean('<div onclick=a()>b'), '<p>b</p>');
assert.equal(toMarkdown('<b>a').trim(), '**a**');
assert.ok(parseFragment('<p>').children[0] instanceof Element);
