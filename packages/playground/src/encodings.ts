const numbered = (prefix: string, numbers: readonly number[]): string[] => numbers.map((number) => prefix + number);

/** All that the library reads: those of the Encoding Standard, and UTF-32. */
export const ENCODINGS: readonly string[] = [
  ...'utf-8 utf-16le utf-16be utf-32le utf-32be big5 euc-jp euc-kr gb18030 gbk ibm866 iso-2022-jp'.split(' '),
  ...numbered('iso-8859-', [2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16]),
  ...'iso-8859-8-i koi8-r koi8-u macintosh shift_jis'.split(' '),
  ...numbered('windows-', [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]),
  ...'x-mac-cyrillic x-user-defined replacement'.split(' '),
];
