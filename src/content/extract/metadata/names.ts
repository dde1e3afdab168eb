// Finds a writer's name among the other things that a byline says.

import { BY_AFTER_CATEGORY, creditedIn, withoutBy } from './credits.js';
import { MODIFIED, PUBLISHED } from './dates.js';

const LONGEST_NAME = 100;

const WEEKDAY = '(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?\\.?,?';
/** A date that is whole without the word before it, if that word may be a name. */
const WHOLE_DATE = /* @__PURE__ */ new RegExp(
  `(?<! \\p{Ll}+| ${WEEKDAY}|, \\p{L}+) (?:\\p{Nd}{1,4}[./-]\\p{Nd}|\\p{Nd}{1,2}\\.? [\\p{L}\\p{M}.]+ \\p{Nd}{4})|(?:令和|平成|昭和)?\\d{1,4}年`,
  'u',
);
/** After a single word, or without a date, it may be a family name: Joe Friday. */
const WEEKDAY_BEFORE_DATE = /(?<=\p{Lu}\S* \S+),? (?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day(?=,? (?:\p{L}+\.? )?\d)/u;
const AFTER_NAME =
  /\s?[|•·/]|\s[–—-]\s|,? (?:(?:last )?updated|published|posted|(?:edited|reviewed) by|veröffentlicht|aktualisiert)\b|,? (?:\p{L}{3,9}\.? \d|\d)| \S+[:：] ?\S| \S+：| 기자/iu;
/** These lead on to a date, a category or an employer. With a capital they may be names: Kim In Soo. */
const LINKING_WORD =
  /,? (?:(?:on|in|at|under|am|um|vom|unter|für|aus|dans|à|op)(?= |$)|(?:On|In|ON|IN|AM|le|el|en|em|il)(?= ?$))/;
const STARTS_WITH_DATE = /* @__PURE__ */ new RegExp(
  `^(?:\\d+[ ./-]|\\p{L}{3,9}\\.? \\d\\d?(?:[a-z]{2})?,? \\d{4}|${WEEKDAY} (?:\\p{L}+\\.? )?\\d)`,
  'u',
);
const LABEL =
  /^(?:authors?$|about |by$|last$|follow|share|view |copyright |author['’]s |full bio|(?:all|more) (?:posts|articles)|(?:alle|weitere|mehr) (?:beiträge|artikel))|[。？！]$/i;
/** What a menu for the reader's account, a template or a system without an author says. */
const NO_NAME =
  /^(?:(?:log|sign) ?(?:in|out|up|off|on)|(?:my |your )?(?:account|profile)|(?:user ?)?name|(?:an|ab)melden|benutzername|mein konto|(?:se )?(?:dé)?conne(?:xion|cter)|(?:iniciar|cerrar) sesión|mehr|more|no author|unknown|unbekannt|an[oó]n[iy]m(?:o|ous|e)?|super user|none|null|undefined)$|\{\{|%\w+%/i;
/** A German subtitle, such as "Von Risiken und Nebenwirkungen". */
const TOPICS = /^Von [^\s,]+(?:,| und) [^\s,]+(?:$|,| und )/;
const HANDLE_OR_BRACKETS = / [\w.-]*@[\w.-]+| \([^()]*\)(?! \p{Lu})/gu;
const JOB =
  /\b(?:writer|editor|reporter|correspondent|columnist|contributor|journalist|analyst|director|manager|engineer|expert|specialist|educator|professor|founder|president|CEO|CTO|special (?:for|to))s?\b/i;
/** German joins the job to the employer, in front of the name. */
const JOB_IN_FRONT = /^(?:\S+-|Gast)?(?:autor|redakteur|reporter|korrespondent|kolumnist|expert)(?:in|e)? (?=\S+ \S)/i;
const PERSON =
  /^(?:(?:Prof|Dr)\. )*\p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+)?(?: \p{Lu}\.| \p{Lu}\p{Ll}+| v[ao]n| de)? (?:O['’]|Ma?c)?\p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+)?$/u;
/** Phrases with capitals, which start or end as no name does. */
const NO_PERSON =
  /^(?:The|Our|Your|Read|Learn|See|Get|Last|Next|Related|New|All|Der|Die|Das|Eine?|Zu[mr]|Im|Mehr|Weitere|Alle|Viele?n?|Ihre?|Eue?re?|Deine?|Liebe|Gute[nr]?|Unsere?)\b|(?:\S{4}(?:ung|ungen|keit|heit|schaft|tions?|ments?|ity)|News|Blog|Team)$/;
/** Some systems add the publisher's town and country. */
const POSTAL_ADDRESS = /(?:, [^,]+)?, (?:Germany|Deutschland|Austria|Österreich|Switzerland|Schweiz|USA|UK)$/;
const NO_GIVEN_NAME = /^(?:Inc|Ltd|Jr|Sr|[A-Z]{3,})?\.?$/;
/** The small words that names and lists of names have. */
const PARTICLE = /^(?:and|und|et|en|for|\p{Ll}|d[aeiou]s?|de[lnr]|della|l[ae]|v[ao]n|te[nr]?|[ae]l|bin|ibn|af|zu|of)$/u;

function wordsOf(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
}

/** A job or a town may follow a name, and an employer the job. The first part is the name whatever it says. */
function withoutJobs(names: string, siteName: string): string {
  const [first = '', ...others] = names.split(/ ?[,;] ?/);
  const lastJob = others.findLastIndex((part) => JOB.test(part));
  const isName = (part: string, index: number): boolean => {
    const isEmployer =
      (lastJob >= 0 && index > lastJob && !/^(?:and|&) /.test(part)) || wordsOf(part).includes(wordsOf(siteName));
    const isPlace = first.includes(' ') && /^\p{Lu}\p{Ll}{2,}$/u.test(part);
    return part !== '' && !JOB.test(part) && !isEmployer && !isPlace;
  };
  return [first, ...others.filter(isName)].join(', ').replace(/^([^,]+), (?=(?:and|&) )/, '$1 ');
}

function checked(names: string, siteName: string): string | null {
  const name = withoutJobs(names.trim().replace(JOB_IN_FRONT, ''), siteName).replace(/:$/, '').trim();
  const isName =
    /^[\p{L}\p{N}@].*\p{L}|^\p{L}./u.test(name) &&
    !LABEL.test(name) &&
    !NO_NAME.test(name) &&
    name.search(PUBLISHED) !== 0 &&
    name.search(MODIFIED) !== 0;
  return isName && name.length <= LONGEST_NAME ? name : null;
}

function trimmed(text: string): string {
  if (/^(?:https?:|www\.|\d\d?:\d\d)/i.test(text) || STARTS_WITH_DATE.test(text) || NO_NAME.test(text)) return '';
  return withoutBy(text).replace(HANDLE_OR_BRACKETS, '');
}

/** The name in a field that is meant to hold nothing else, as in JSON-LD. */
export function declaredNameIn(text: string, siteName: string): string | null {
  if (/\d{4}\b.|\W\d{4}|(?:edited|reviewed) by/i.test(text)) return nameIn(text, siteName);
  // An address beside a name is that of the site's maker.
  const [start = ''] = trimmed(text).split(/\s?[|•·]|\s[–—/-]\s/, 1);
  return / www\./.test(start) ? null : checked(start.replace(POSTAL_ADDRESS, ''), siteName);
}

/** The name in text that is known to start with one, or with a word such as "by". */
export function nameIn(text: string, siteName: string): string | null {
  const [undated = ''] = trimmed(text).replace(WEEKDAY_BEFORE_DATE, '').split(WHOLE_DATE, 1);
  const [start = ''] = `${undated} `.split(AFTER_NAME, 1);
  const [name = ''] = start.split(LINKING_WORD, 1);
  return checked(name, siteName);
}

function hasPlainWord(text: string): boolean {
  return text.split(' ').some((word) => /^\p{Ll}+$/u.test(word) && !PARTICLE.test(word));
}

/** As `nameIn`, for text that may be something else, such as a sentence about the writer. */
export function likelyNameIn(text: string, siteName: string): string | null {
  const name = nameIn(text, siteName);
  return name?.includes(' ') && hasPlainWord(name) ? null : name;
}

/** The name in a line such as "By Ann Lee" or "Posted on 3 May by Ann Lee". */
export function nameInByline(text: string, siteName: string): string | null {
  const byline = TOPICS.test(text) ? undefined : creditedIn(text);
  if (byline !== undefined && BY_AFTER_CATEGORY.test(text)) return likelyNameIn(byline, siteName);
  const name = byline !== undefined && /^\P{Ll}/u.test(byline) ? nameIn(byline, siteName) : null;
  return name !== null && !/\p{L}{2}\.$|[:?!]$/u.test(name) && !hasPlainWord(name.split(',', 1)[0] as string)
    ? name
    : null;
}

/** Whether a text is two or three words with capitals, as most people's names are. */
export function looksPersonal(text: string): boolean {
  return PERSON.test(text) && !JOB.test(text) && !NO_PERSON.test(text);
}

/** Catalogues write "Lee, Ann", which would read as two names in a list. */
export function inReadingOrder(written: string): string {
  const name = written.replace(HANDLE_OR_BRACKETS, '').trim();
  const [, family = '', given = ''] = /^([^,]+), ([^,]+)$/.exec(name) ?? [];
  const isOneName = family.split(' ').filter((word) => !PARTICLE.test(word)).length === 1;
  return isOneName && !NO_GIVEN_NAME.test(given) ? `${given} ${family}` : name;
}
