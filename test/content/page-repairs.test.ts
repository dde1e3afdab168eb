import { clean, toText } from 'tagmend';
import { extract, extractMarkdown } from 'tagmend/extract';
import { MarkdownStream, toMarkdown } from 'tagmend/markdown';
import { describe, expect, test } from 'vitest';

const PAGE = '<!doctype html>\n<html lang=en>\n<head><title>a</title></head>\n<body dir=rtl><p>b</p></body>\n</html>\n';

async function errorsOf(read, input, options = {}) {
  const errors = [];
  const onRepair = ({ level, code, name }) => level === 'error' && errors.push(`${code} ${name ?? ''}`.trim());
  await read(input, { ...options, onRepair });
  return errors;
}

const streamed = (input, options) =>
  ReadableStream.from([...input])
    .pipeThrough(new MarkdownStream(options))
    .pipeTo(new WritableStream());

describe.each(Object.entries({ clean, toText, extract, extractMarkdown, toMarkdown, streamed }))('%s', (_, read) => {
  test.each([
    [PAGE],
    [PAGE, { ignoreOutsideContent: true }],
    [PAGE, { tokenFilters: [() => ({})] }],
    ['<!-- a --><!DOCTYPE html><title>a</title><body>b'],
    ['<!doctype html><title>a</title><p>b</body></html>'],
    ['<html><head><script>a</script><noscript><link></noscript><template><p>b</p></template></head><body>c</html>'],
    ['<html><head><noscript><link></noscript></head><body>c', { scripting: false }],
  ])('finds no error in %j %j', async (input, options) => {
    expect(await errorsOf(read, input, options)).toEqual([]);
  });

  test.each([
    [PAGE.replace('b</p>', 'b</i></p>'), ['stray-end-tag i']],
    [PAGE.replace('<p>', '<!doctype html><p>'), ['stray-doctype']],
    [PAGE.replace('<p>', '<body><p>'), ['stray-start-tag body']],
    [`${PAGE}</html>`, ['stray-end-tag html']],
    ['<html><p>a</p></head><body>', ['stray-end-tag head', 'stray-start-tag body']],
    ['<html><template><body></template><body>', ['stray-start-tag body']],
    ['Use the <body> tag', ['stray-start-tag body']],
    ['<p>a</p></body>', ['stray-end-tag body']],
  ])('still reports the faults of %j', async (input, expected) => {
    expect(await errorsOf(read, input)).toEqual(expected);
  });
});

test('asking for repairs leaves the language and direction of the page', () => {
  expect(clean(PAGE, { onRepair() {} })).toBe('<p lang="en" dir="rtl">b</p>');
});
