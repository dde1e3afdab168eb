const EARLIEST_YEAR = 1900;
const LATEST_YEAR = 2200;
const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'ru', 'pl', 'tr', 'id', 'sv', 'de-AT'];

/** Thailand counts its years from 543 BC. */
const BUDDHIST_OFFSET = 543;
const EARLIEST_NEPALI_YEAR = 2050;
const ERA_STARTS: Readonly<Record<string, number>> = { 令和: 2018, 平成: 1988, 昭和: 1925 };
/** The zeros of Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];

/** Two digits stand for a year of the web, from 1990 on. */
const EARLIEST_SHORT_YEAR = 90;
const LATEST_SHORT_YEAR = 39;

const FORMS = [
  /(?<!\d)(?<year>\d{4}) ?[-/.年년] ?(?<month>\d\d?|\p{L}{3,10}(?=\.? ))(?: ?[-/.月월] ?| )(?<day>\d\d?)(?![\d:])/u,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:$|T|\d{4,6}$)/,
  /(?<!\d)(?<day>\d\d?)(?:(?:st|nd|rd|th|er|[.,º°])?[ /-]|\.)(?:de |of )?(?<month>\p{L}[\p{L}\p{M}.׳]{1,13}),?[ /-](?:del? |พ\.ศ\. )?(?<year>\d{4})(?!\d)/u,
  /(?<!\p{L})(?<month>\p{L}{3,12})\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?| de | )(?:\d\d:[\d:]{2,5} (?:[A-Z]{3,4} )?)?(?<year>\d{4})(?!\d)/u,
  /(?<![\d./-]|\bv)(\d\d?) ?([./-]) ?(\d\d?) ?\2(?: (?=\d{4}))?(\d{4}|\d\d(?![./-]\d))(?!\d)/,
];
const IN_PATH = /[/_-]((?:19|20)\d\d)([/-]?)(\d\d|[a-z]{3,9}|(?<=\/)\d)\2(\d\d|(?<=\/)\d(?=\/))(?:[/_.-]|$)/;

/** The words that label a date. */
export const PUBLISHED =
  /publi(?:shed|é|cad[oa]|cerad|ziert)|posted|created|veröffentlich|erschienen|erstellt|geschrieben|pubblicato|gepubliceerd|geplaatst|opublikowano|publikacj|опубликовано|公開|发布|입력/i;
export const MODIFIED =
  /update|modifi|edited|aktualis|geändert|änderung|bearbeitet|\bstand\b|mise? à jour|ac?tualiza|aggiorna|bijgewerkt|aktualiz|обновлено|更新|수정/i;

type Parts = [year: number, month: number, day: number];

const monthsByLanguage = new Map<string, Map<string, number>>();

/** Hebrew joins its word for "in" to the month. */
function bare(monthName: string): string {
  return monthName.toLowerCase().replace(/^ב|[.׳]/g, '');
}

function monthsIn(language: string): Map<string, number> {
  let months = monthsByLanguage.get(language);
  if (months !== undefined) return months;
  months = new Map(language === 'en' ? [['sept', 9]] : []);
  // An unknown language would get the names of the machine's own.
  const isKnown = Intl.DateTimeFormat.supportedLocalesOf(language).length > 0;
  if (!isKnown) return months;
  for (const month of ['long', 'short'] as const) {
    // With a day, since some languages then inflect the month.
    const format = new Intl.DateTimeFormat(language, { month, day: 'numeric', calendar: 'gregory', timeZone: 'UTC' });
    for (let index = 0; index < 12; index++) {
      const name = format.formatToParts(Date.UTC(2000, index)).find(({ type }) => type === 'month')?.value ?? '';
      months.set(bare(name), index + 1);
    }
  }
  monthsByLanguage.set(language, months);
  return months;
}

function monthNamed(name: string, pageLanguage: string): number {
  const key = bare(name);
  for (const language of [pageLanguage, ...MONTH_LANGUAGES]) {
    const month = monthsIn(language).get(key);
    if (month !== undefined) return month;
  }
  return 0;
}

/** With ASCII digits, and with numbers for Japan's eras and Vietnam's months. */
function normalized(text: string): string {
  if (!/[^\0-\x7F]/.test(text)) return text;
  return text
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = ZEROS.find((each) => code >= each && code < each + 10);
      return zero === undefined ? digit : String(code - zero);
    })
    .replace(
      /(令和|平成|昭和)(\d\d?|元)(?=年)/g,
      (_, era: string, year: string) => ` ${(ERA_STARTS[era] as number) + (Number(year) || 1)}`,
    )
    .replace(/ tháng (\d\d?)(?:,| năm) /gi, '.$1.');
}

/** 0 for a year of a calendar whose months differ too. */
function gregorianYear(year: number, language: string): number {
  if (language === 'ne' && year >= EARLIEST_NEPALI_YEAR) return 0;
  return language === 'th' && year > LATEST_YEAR ? year - BUDDHIST_OFFSET : year;
}

function isoDate(year: number, month: number, day: number): string | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= EARLIEST_YEAR && year <= LATEST_YEAR && date.getUTCMonth() === month - 1;
  // A system that has no date writes the start of Unix time.
  return exists && date.getTime() !== 0 ? date.toISOString().slice(0, 10) : null;
}

/** Whether readers of this language take `05/03` for a day in March. Pages all over the world declare `en` or `en-US`. */
function putsDayFirst(languageTag: string | null): boolean {
  if (languageTag === null || Intl.DateTimeFormat.supportedLocalesOf(languageTag).length === 0) return false;
  return new Intl.DateTimeFormat(languageTag).formatToParts(0)[0]?.type === 'day';
}

/** A date in numbers alone, with the year last. Null where day and month cannot be told apart. */
function numericDate([, one = '', separator, two = '', last = '']: string[], languageTag: string | null): Parts | null {
  const [first, second] = [Number(one), Number(two)];
  const isDotted = separator === '.';
  let year = Number(last);
  if (last.length === 2) {
    // These could be the numbers of a version, or have the year first.
    if (isDotted ? one.length + two.length < 3 : separator === '-' || /^(?:zh|ja|ko)\b/.test(languageTag ?? ''))
      return null;
    if (year > LATEST_SHORT_YEAR && year < EARLIEST_SHORT_YEAR) return null;
    year += year > LATEST_SHORT_YEAR ? 1900 : 2000;
  }
  if (second > 12) return isDotted && last.length === 2 ? null : [year, first, second];
  return isDotted || first > 12 || first === second || putsDayFirst(languageTag) ? [year, second, first] : null;
}

/** The first date in a short text, as `YYYY-MM-DD`. `languageTag` is canonical. */
export function dateIn(written: string, languageTag: string | null): string | null {
  const [language = 'en'] = languageTag?.split('-', 1) ?? [];
  const text = normalized(written);
  if (!/\d\d/.test(text)) return null;
  const [found] = FORMS.flatMap((form) => {
    const match = form.exec(text);
    if (match === null) return [];
    const { year, month = '', day } = match.groups ?? {};
    const parts: Parts | null =
      year === undefined
        ? numericDate(match, languageTag)
        : [Number(year), Number(month) || monthNamed(month, language), Number(day)];
    const date = parts && isoDate(gregorianYear(parts[0], language), parts[1], parts[2]);
    return date === null ? [] : { date, index: match.index };
  }).sort((one, other) => one.index - other.index);
  return found?.date ?? null;
}

/** The day in a path such as `/2021/03/14/ferry`. */
export function dateInPath(url: string): string | null {
  const [path = ''] = url.split(/[?#]/, 1);
  const [, year, , month = '', day] = IN_PATH.exec(path) ?? [];
  return year === undefined ? null : isoDate(Number(year), Number(month) || monthNamed(month, 'en'), Number(day));
}
