// The words that introduce a writer, in many languages.

/** Words for "author" that a colon follows. */
const AUTHOR =
  'author(?:s|\\(s\\))?|autor(?:[*:/]?in(?:nen)?|en|a|es|ka|\\(en\\))?|verfasser(?:in)?|auteure?s?|autrice|autore|författare|forfatter|kirjoittaja|szerző|автор|yazar|penulis|tác giả|作者|著者|筆者|撰文|記者|记者|작성자|लेखक|الكاتب|نویسنده|ผู้เขียน';
/** These name the writer only where a name follows the colon. */
const WORK = 'te(?:x|ks)to?|texte|words|interview|redaktion|bericht|contributors?|oleh|文|글';
const PREPOSITION = 'by|von|par|por|door|przez';
/** What may stand before such a preposition. */
const DEED =
  'written|posted|published|submitted|created|reported|words|story|article|text|interview|geschrieben|verfasst|erstellt|veröffentlicht|gepostet|eingestellt|(?:ein )?(?:gast)?(?:artikel|beitrag|bericht|kommentar)|(?:eine )?(?:kolumne|analyse|reportage|rezension)|écrit|publié|posté|rédigé|escrito|publicado|postado|geschreven|geplaatst|napisan[ey]';
const WRITTEN_BY = `(?:${DEED}) (?:${PREPOSITION})\\b:?|(?:scritto|pubblicato) da |skrevet av |skrivet av `;
const BY = /* @__PURE__ */ new RegExp(
  `^[–—-]? ?(?:${WRITTEN_BY}|by\\b:?|(?:${PREPOSITION}|بقلم|מאת|โดย)(?::? |:$|$)|(?:${AUTHOR}|${WORK})\\s?[:：])\\s*`,
  'i',
);
/** What follows a date, a separator or another field of its line. */
const BY_IN_LINE = /* @__PURE__ */ new RegExp(
  `(?:(?:(?:\\d{4}|\\d[:.]\\d\\d(?: Uhr| ?[ap]m)?),?|[|•·]) ?(?:${WRITTEN_BY}|(?:${PREPOSITION}):? )|\\d,? ?by:? |(?:\\d,?|[|•·]| [–—/-]|：\\S+) (?:${AUTHOR}|${WORK})\\s?[:：]) ?(.*)`,
  'i',
);
/** Blogs name a post's category first. What follows is a name, even in lower case. */
export const BY_AFTER_CATEGORY =
  /^(?:Posted|Published|Filed|Veröffentlicht|Publié|Publicado) (?:in|under|unter|dans|en) .{1,80}? (?:by|von|par|por) (.*)/;
/** Korean puts the job after the name. */
const REPORTER = /^([가-힣]{2,4}) 기자(?! ?[가-힣])/;
/** These introduce the writer wherever they stand. A bare "by" could begin anything. */
const CREDIT = /* @__PURE__ */ new RegExp(
  `^(?:${WRITTEN_BY}|(?:${AUTHOR})\\s?(?:[:：]|$)|(?:Autoren|Authors) (?=\\S+ \\S+ (?:und|and) )|te(?:x|ks)to?(?: (?:und|and|&) \\S+)?:)\\s*`,
  'i',
);
/** Ends the words before a reviewer's or photographer's name, which is often marked up as the writer's is. */
export const BEFORE_CONTRIBUTOR =
  /(?<!(?:and|&) )\b(?:reviewed|checked|edited|photo(?:s|graphs?|graphy)?|illustrat(?:ed|ions?)|translated) by:? ?$/i;

export function withoutBy(text: string): string {
  return text.replace(BY, '');
}

/** The part of a line that starts with the writer's name, if a word such as "by" marks one. */
export function creditedIn(line: string): string | undefined {
  return BY.test(line)
    ? withoutBy(line)
    : (BY_IN_LINE.exec(line) ?? BY_AFTER_CATEGORY.exec(line) ?? REPORTER.exec(line))?.[1];
}

/** What follows words such as "Written by", which may be nothing. Null if the text does not start with them. */
export function afterCredit(text: string): string | null {
  return /^(?:by|von|par|por):?$/i.test(text) ? '' : CREDIT.test(text) ? text.replace(CREDIT, '') : null;
}
