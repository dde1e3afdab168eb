import { createParser, parseFragment } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { byTheByte, encode, WIDE } from '../support/encodings.js';

/** The text, the choice and the reports, which must not depend on how the bytes are cut. */
function read(bytes, options = {}) {
  const [whole, cut] = [[bytes], byTheByte(bytes)].map((chunks) => {
    const result = { text: '', choices: [], reports: [] };
    const parser = createParser(
      { text: (data) => (result.text += data) },
      {
        ...options,
        onEncoding: ({ encoding, reason }) => result.choices.push(`${encoding} ${reason}`),
        onRepair: ({ code }) => /encoding|bytes/.test(code) && result.reports.push(code),
      },
    );
    for (const chunk of chunks.slice(0, -1)) parser.write(chunk);
    parser.end(chunks.at(-1));
    return result;
  });
  expect(cut).toEqual(whole);
  return whole;
}

describe('the order of evidence', () => {
  test.each(['utf-8', ...WIDE])('a byte order mark beats all else: %s', (encoding) => {
    const bytes = encode('\uFEFF<meta charset=koi8-r><p>Жук 🐞', encoding);
    expect(read(bytes, { encoding: 'big5' })).toEqual({
      text: 'Жук 🐞',
      choices: [`${encoding} byte-order-mark`],
      reports: [],
    });
  });

  test.each(WIDE)('%s is known by its zero bytes', (encoding) => {
    for (const html of ['<meta charset=koi8-r><p>Жук 🐞', 'Жук<br> 🐞']) {
      expect(read(encode(html, encoding))).toEqual({
        text: 'Жук 🐞',
        choices: [`${encoding} zero-bytes`],
        reports: [],
      });
    }
  });

  const LONG_STYLE = `<link href="${'a'.repeat(3000)}">`;
  test.each([
    ['<meta charset=utf-8><p>Жук', 'koi8-r', { encoding: ' KOI8 ' }, 'option'],
    ['<meta charset=cp1251><p>Жук', 'windows-1251', {}, 'meta'],
    ['<meta http-equiv=Content-Type content="text/html; charset=sjis"><p>Жук', 'shift_jis', {}, 'meta'],
    ['<meta charset=iso-2022-jp><p>Жук', 'iso-2022-jp', {}, 'meta'],
    ['<meta charset=nonsense><meta charset=gb18030><p>Жук', 'gb18030', {}, 'meta'],
    [`<title>Жук</title>${LONG_STYLE}<meta charset=euc-kr>`, 'euc-kr', {}, 'meta'],
    ['<meta charset=utf-16><p>Жук', 'utf-8', {}, 'meta'],
    ['<?xml version="1.0" encoding="ISO-8859-5"?><p>Жук', 'iso-8859-5', {}, 'xml-declaration'],
    ['<!-- <meta charset=big5> --><p>Жук', 'utf-8', {}, 'valid-utf-8'],
    [`<p>${LONG_STYLE}<meta charset=big5>Жук`, 'utf-8', {}, 'valid-utf-8'],
  ])('%# %s', (html, encoding, options, reason) => {
    expect(read(encode(html, encoding), options)).toEqual({
      text: 'Жук',
      choices: [`${encoding} ${reason}`],
      reports: [],
    });
  });

  test('a stray zero byte makes no UTF-16', () => {
    expect(read(Buffer.from('<p>a\0b é</p>')).choices).toEqual(['utf-8 valid-utf-8']);
  });

  test('a download cut inside a character is still UTF-8', () => {
    const { text, reports } = read(Buffer.from('<p>Жук').subarray(0, -1));
    expect([text, reports]).toEqual(['Жу\uFFFD', ['undecodable-bytes']]);
  });
});

describe('doubts are reported', () => {
  test('a guess', () => {
    expect(read(encode('<p>“café” €', 'windows-1252'))).toEqual({
      text: '“café” €',
      choices: ['windows-1252 default'],
      reports: ['guessed-encoding'],
    });
    expect(read(encode('<p>Жук', 'koi8-r'), { defaultEncoding: 'koi8-r' }).text).toBe('Жук');
  });

  test('a legacy label on UTF-8, which is obeyed', () => {
    const { text, reports } = read(Buffer.from('<meta charset=latin1><p>café'));
    expect([text, reports]).toEqual(['cafÃ©', ['mislabelled-encoding']]);
  });

  test('undecodable bytes, once, at the first', () => {
    const repairs = [];
    const bytes = Buffer.from('<meta charset=utf-8>\nab\xff\xff', 'latin1');
    parseFragment(bytes, { onRepair: (repair) => repairs.push(repair) });
    expect(repairs).toMatchObject([{ code: 'undecodable-bytes', line: 2, column: 3 }]);
  });

  test('but not a U+FFFD that was written, nor plain ASCII', () => {
    expect(read(Buffer.from('<p>\uFFFD')).reports).toEqual([]);
    expect(read(Buffer.from('<meta charset=latin1><p>a')).reports).toEqual([]);
    expect(read(Buffer.from('<p>a')).reports).toEqual([]);
  });
});

describe('stray bytes', () => {
  const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const filler = '<i>a</i>'.repeat(200);

  test.each([
    ['café ', ''],
    ['', ' Жук'],
    ['日本語の', '文章です'],
    [filler, `${filler}naïve “oak”`],
  ])('%# leave UTF-8 as it is, and are reported', (before, after) => {
    expect(read(joined('<p>', before, [0x92], after))).toEqual({
      text: `${before}\uFFFD${after}`.replace(/<.*?>/g, ''),
      choices: ['utf-8 valid-utf-8'],
      reports: ['undecodable-bytes'],
    });
  });

  test('do not hide a wrong label', () => {
    expect(read(joined('<meta charset=latin1>', [0x92], ' déjà vu')).reports).toEqual(['mislabelled-encoding']);
  });

  test.each([
    ['windows-1252', '„Gruß“ “CAFÉ” «\xa0été\xa0»'],
    ['windows-1251', 'Всё ещё идёт дождь, «В» и «Её» ждём'],
    ['shift_jis', '今日は薔薇の咲く丘を歩いて、駅まで行きました。'],
    ['gbk', '联通的网络今天没有问题，我们一起去学校图书馆。'],
    ['euc-kr', '오늘은 친구와 함께 책을 찾으러 학교에 갔습니다.'],
  ])('no stretch of %s with one passes for UTF-8', (encoding, text) => {
    const misread = [];
    for (let start = 0; start < text.length; start++) {
      for (let end = start + 1; end <= text.length; end++) {
        const bytes = encode(`<p>${text.slice(start, end)}</p>`, encoding);
        if (parseFragment(bytes).firstChild.firstChild.data.includes('\uFFFD')) misread.push(text.slice(start, end));
      }
    }
    expect(misread).toEqual([]);
  });

  test.each([
    ['\xe9 '.repeat(40), {}],
    ['\xe9', { limits: { holdBack: 0 } }],
  ])('%# keep a stream waiting only so long', (text, options) => {
    const chosen = [];
    const parser = createParser({}, { ...options, onEncoding: ({ encoding }) => chosen.push(encoding) });
    parser.write(Buffer.from(`<p>${text}${filler}`, 'latin1'));
    expect(chosen).toEqual(['windows-1252']);
  });
});
