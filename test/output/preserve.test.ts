import { balance } from 'tagmend';
import { expect, test } from 'vitest';
import { cases } from '../support/balance-cases.js';

cases('preserve', { preserve: true }, [
  [
    '\uFEFF<?xml a?>\r\n<!doctype HTML >\n<HTML>\n<head>\n</head>\n<body>\n<pre>\r\na</pre>\n</body>\n<!-- b -->\n</html>\n',
  ],
  ['<!doctype html>\n<title>a</title>\n<table><col><tr></tr></table>'],
  ['<svg><![CDATA[<a>]]><![CDATA[b]]><clippath /></svg>'],
  ['<B>1<P>2</B>3', '<B>1</B><P><B>2</B>3</P>'],
  ['<h1>a</h2></p><!-- b', '<h1>a</h1><p></p><!-- b-->'],
  ['<</i>script>&am</i>p;</', '<&#115;cript>&am&#112;;&lt;/'],
  ['<head></head></i></body><meta>', '<head></head><body><meta>'],
]);

test('preserve gives a body that was left out the attributes of a later tag', () => {
  expect(balance('<html>a<body id=b>c', { preserve: true })).toBe('<html><body id="b">ac</html>');
});

test('preserve writes anew what a filter has changed, and only that', () => {
  const edit = (next) => ({
    open: (element) => next.open(element.name === 'a' ? Object.assign(element, { attribs: { href: '/' } }) : element),
    text: (data, location) => next.text(data.replace('x', '<'), location),
  });
  expect(balance('<P id=1>&#97;<A href=2>x</A>', { preserve: true, filters: [edit] })).toBe(
    '<P id=1>&#97;<A href="/">&lt;</A></P>',
  );
});

test('preserved text is escaped if a filter takes it out of its raw text element', () => {
  const unwrap = () => ({ open() {}, close() {} });
  expect(balance('<xmp><b></xmp><title><i></title>', { preserve: true, filters: [unwrap] })).toBe('&lt;b&gt;&lt;i&gt;');
});

cases('preserve, wherever a chunk ends', { preserve: true }, [
  ['<textarea><b>a</b> and some more</textarea>'],
  ['<title>a</', '<title>a</</title>'],
]);

test('a preserved tag that closes itself keeps a no-break space at its end', () => {
  expect(balance('<div a=b\u00A0 />', { preserve: true, selfClosing: true })).toBe('<div a=b\u00A0></div>');
});
