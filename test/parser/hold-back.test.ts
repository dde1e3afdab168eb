import { createParser } from 'tagmend';
import { expect, test } from 'vitest';

/** What the handler has received after each chunk, and at the end. */
function deliveries(chunks, options = {}) {
  let seen = '';
  const parser = createParser(
    {
      open: ({ name }) => (seen += `<${name}>`),
      close: ({ name }) => (seen += `</${name}>`),
      text: (data) => (seen += `'${data}'`),
      comment: (data) => (seen += `#${data}`),
      attributes: ({ name }, added) => (seen += `${name}+${Object.keys(added)}`),
    },
    options,
  );
  const take = () => {
    const taken = seen;
    seen = '';
    return taken;
  };
  const taken = chunks.map((chunk) => {
    parser.write(chunk);
    return take();
  });
  parser.end();
  return [...taken, take()];
}

test.each([
  ['ordinary content goes straight through', ['<div><p>a', '<p>'], ['<div><p>', "'a'</p><p>", '</p></div>']],
  ['a run of text is one event', ['a', '</x>b', '<br>'], ['', '', "'ab'<br></br>", '']],
  [
    'a table waits until it closes, and stray content does not',
    ['<table><tr>', '<hr>', '</table>'],
    ['', '<hr></hr>', '<table><tbody><tr></tr></tbody></table>', ''],
  ],
  ['a supplied table does not wait', ['<td>a</td>'], ["<table><tbody><tr><td>'a'</td>", '</tr></tbody></table>']],
  ['a block in formatting waits for its end', ['<b><p>a', '</p>'], ['<b>', "<p>'a'</p>", '</b>']],
  ['or for the end of the formatting', ['<b><p>a', '</b>'], ['<b>', "</b><p><b>'a'</b>", '</p>']],
  ['a select waits until it closes', ['<select><option>', '</select>'], ['', '<select><option></option></select>', '']],
  ['a form closes with its children', ['<form><div></form>', '</div>'], ['<form><div>', '</div></form>', '']],
  [
    'the head closes when the body starts',
    ['<head></head><!--c-->', '<meta>', '<body>'],
    ['<html><head>', '<meta></meta>', '</head>#c<body>', '</body></html>'],
  ],
  [
    'an implied body waits until no frameset can replace it',
    ['<html><div>', '<hr>'],
    ['<html><head></head>', '<body><div><hr></hr>', '</div></body></html>'],
  ],
  [
    'comments after the body wait for the end',
    ['<body></body><!--c-->', '<hr>'],
    ['<html><head></head><body>', '<hr></hr>', '</body>#c</html>'],
  ],
  [
    'late attributes are an event',
    ['<body id=a>', '<body id=b class=c><html lang=en>'],
    ['<html><head></head><body>', 'body+classhtml+lang', '</body></html>'],
  ],
])('%s', (_, chunks, expected) => {
  expect(deliveries(chunks)).toEqual(expected);
});

test('stray content waits for rows that have no table', () => {
  expect(deliveries(['<tr><hr><td>', '</tr>'], { context: 'tbody' })).toEqual(['<tr><td>', '</td></tr><hr></hr>', '']);
});

test('a long tag goes out with the chunk that ends it', () => {
  const value = 'x>'.repeat(100);
  expect(deliveries([`<i title="${value}`, value, '" b', '>'])).toEqual(['', '', '', '<i>', '</i>']);
});
