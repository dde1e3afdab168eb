// Finds a writer's name among the other things that a byline says.

const LONGEST_NAME = 100;

/** Words for "author" that a colon follows. */
const AUTHOR =
  'authors?|autor|auteur|autore|автор|yazar|penulis|tác giả|作者|著者|筆者|撰文|記者|记者|작성자|लेखक|الكاتب|نویسنده|ผู้เขียน';
const BY = /* @__PURE__ */ new RegExp(
  `^(?:(?:(?:written|posted|published|words|story|article) )?by\\b:?|(?:von|par|por|door|بقلم|מאת|โดย):? |(?:${AUTHOR}|contributors?|oleh|文|글)\\s?[:：])\\s*`,
  'i',
);
/** What follows a date, a separator or another field of its line. */
const BY_IN_LINE = /* @__PURE__ */ new RegExp(
  `(?:(?:\\d,?|[|•·]) ?by:? |(?:\\d|[|•·]|：\\S+) (?:${AUTHOR})\\s?[:：] ?)(.*)`,
  'i',
);
/** Korean puts the job after the name. */
const REPORTER = /^([가-힣]{2,4}) 기자(?! ?[가-힣])/;
/** These introduce the writer wherever they stand. A bare "by" could begin anything. */
const CREDIT = /* @__PURE__ */ new RegExp(
  `^(?:(?:written|words|story|article) by\\b:?|(?:${AUTHOR})\\s?(?:[:：]|$))\\s*`,
  'i',
);
const WEEKDAY = '(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?\\.?,?';
/** A date that is whole without the word before it, if that word may be a name. */
const WHOLE_DATE = /* @__PURE__ */ new RegExp(
  `(?<! \\p{Ll}+| ${WEEKDAY}|, \\p{L}+) (?:\\p{Nd}{1,4}[./-]\\p{Nd}|\\p{Nd}{1,2}\\.? [\\p{L}\\p{M}.]+ \\p{Nd}{4})|(?:令和|平成|昭和)?\\d{1,4}年`,
  'u',
);
/** After a single word, or without a date, it may be a family name: Joe Friday. */
const WEEKDAY_BEFORE_DATE = /(?<=\p{Lu}\S* \S+),? (?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day(?=,? (?:\p{L}+\.? )?\d)/u;
const AFTER_NAME =
  /\s?[|•·/]|\s[–—-]\s|,? (?:on|in|(?:last )?updated|published|posted|(?:edited|reviewed) by)\b|,? (?:\p{L}{3,9}\.? \d|\d)| \S+：| 기자/iu;
const STARTS_WITH_DATE = /* @__PURE__ */ new RegExp(
  `^(?:\\d+[ ./-]|\\p{L}{3,9}\\.? \\d\\d?(?:[a-z]{2})?,? \\d{4}|${WEEKDAY} (?:\\p{L}+\\.? )?\\d)`,
  'u',
);
const LABEL = /^(?:authors?$|about |by$|last$|posted|published|updated|follow|share|view )|[。？！]$/i;
const HANDLE_OR_BRACKETS = / @\w+| \([^()]*\)(?! \p{Lu})/gu;
const JOB =
  /\b(?:writer|editor|reporter|correspondent|columnist|contributor|journalist|analyst|director|manager|engineer|expert|specialist|educator|professor|founder|president|CEO|CTO|special (?:for|to))s?\b/i;
const NO_GIVEN_NAME = /^(?:Inc|Ltd|Jr|Sr|[A-Z]{3,})?\.?$/;
/** The small words that names and lists of names have. */
const PARTICLE = /^(?:and|und|et|en|for|\p{Ll}|d[aeiou]s?|de[lnr]|della|l[ae]|v[ao]n|te[nr]?|[ae]l|bin|ibn|af|zu|of)$/u;

function wordsOf(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
}

/** A job may follow a name, and an employer the job. The first part is the name whatever it says. */
function withoutJobs(names: string, siteName: string): string {
  const [first, ...others] = names.split(/ ?[,;] ?/);
  const lastJob = others.findLastIndex((part) => JOB.test(part));
  const isName = (part: string, index: number): boolean => {
    const isEmployer =
      (lastJob >= 0 && index > lastJob && !/^(?:and|&) /.test(part)) || wordsOf(part).includes(wordsOf(siteName));
    return part !== '' && !JOB.test(part) && !isEmployer;
  };
  return [first, ...others.filter(isName)].join(', ').replace(/^([^,]+), (?=(?:and|&) )/, '$1 ');
}

/** The name in text that is known to start with one, or with a word such as "by". */
export function nameIn(text: string, siteName: string): string | null {
  if (/^(?:https?:|www\.|\d\d?:\d\d)/i.test(text) || STARTS_WITH_DATE.test(text)) return null;
  const bare = text.replace(BY, '').replace(HANDLE_OR_BRACKETS, '').replace(WEEKDAY_BEFORE_DATE, '');
  const [undated = ''] = bare.split(WHOLE_DATE, 1);
  const [start = ''] = `${undated} `.split(AFTER_NAME, 1);
  const name = withoutJobs(start.trim(), siteName).replace(/:$/, '').trim();
  return name.length <= LONGEST_NAME && /^[\p{L}\p{N}@].*\p{L}|^\p{L}./u.test(name) && !LABEL.test(name) ? name : null;
}

/** The same for text that may be something else, such as a sentence about the writer. */
export function likelyNameIn(text: string, siteName: string): string | null {
  const name = nameIn(text, siteName);
  if (name === null || !name.includes(' ')) return name;
  return name.split(' ').some((word) => /^\p{Ll}+$/u.test(word) && !PARTICLE.test(word)) ? null : name;
}

/** The name in a line such as "By Ann Lee" or "Posted on 3 May by Ann Lee". */
export function nameInByline(text: string, siteName: string): string | null {
  const byline = BY.test(text) ? text.replace(BY, '') : (BY_IN_LINE.exec(text) ?? REPORTER.exec(text))?.[1];
  const name = byline !== undefined && /^\P{Ll}/u.test(byline) ? nameIn(byline, siteName) : null;
  return name !== null && !/[.:?!]$|(?:^| )\p{Ll}+ \p{Ll}+ \p{Ll}/u.test(name) ? name : null;
}

/** What follows words such as "Written by", which may be nothing. Null if the text does not start with them. */
export function afterCredit(text: string): string | null {
  return /^by:?$/i.test(text) ? '' : CREDIT.test(text) ? text.replace(CREDIT, '') : null;
}

/** Catalogues write "Lee, Ann", which would read as two names in a list. */
export function inReadingOrder(written: string): string {
  const name = written.replace(HANDLE_OR_BRACKETS, '').trim();
  const [, family = '', given = ''] = /^([^,]+), ([^,]+)$/.exec(name) ?? [];
  const isOneName = family.split(' ').filter((word) => !PARTICLE.test(word)).length === 1;
  return isOneName && !NO_GIVEN_NAME.test(given) ? `${given} ${family}` : name;
}
