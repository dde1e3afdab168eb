const EARLIEST_YEAR = 1900;
const LATEST_YEAR = 2200;
const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'ru', 'pl', 'tr', 'id', 'sv'];

/** Thailand counts its years from 543 BC. */
const BUDDHIST_OFFSET = 543;
const EARLIEST_NEPALI_YEAR = 2050;
const ERA_STARTS: Readonly<Record<string, number>> = { 令和: 2018, 平成: 1988, 昭和: 1925 };
/** The zeros of Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];

const YEAR_FIRST = /(?<!\d)(\d{4})\s?[-/.年년]\s?(\d\d?)\s?[-/.月월]\s?(\d\d?)(?!\d)|^(\d{4})(\d\d)(\d\d)(?:$|T)/;
const DAY_FIRST =
  /(?<!\d)(\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:de |of )?(\p{L}[\p{L}\p{M}.׳]{1,13}),?[ -](?:de |พ\.ศ\. )?(\d{4})(?!\d)/u;
const MONTH_FIRST = /(?<!\p{L})(\p{L}{3,12})\.? (\d\d?)(?:st|nd|rd|th)?,? (?:[\d:]{8} (?:[A-Z]{3,4} )?)?(\d{4})(?!\d)/u;
const NUMBERS = /(?<![\d.])(\d\d?)([./-])(\d\d?)\2(\d{4})(?!\d)/;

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
  return exists ? date.toISOString().slice(0, 10) : null;
}

/** The first date in a short text, as `YYYY-MM-DD`. Null also where day and month cannot be told apart. */
export function dateIn(written: string, languageTag: string | null): string | null {
  const [language = 'en'] = languageTag?.split('-', 1) ?? [];
  const text = normalized(written);
  const dateOf = (year: number, month: number, day: number): string | null =>
    isoDate(gregorianYear(year, language), month, day);
  const [, year, month, day] = YEAR_FIRST.exec(text)?.filter((part) => part !== undefined) ?? [];
  if (year !== undefined) return dateOf(Number(year), Number(month), Number(day));
  const dayFirst = DAY_FIRST.exec(text);
  const date =
    dayFirst && dateOf(Number(dayFirst[3]), monthNamed(dayFirst[2] as string, language), Number(dayFirst[1]));
  if (date) return date;
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst)
    return dateOf(Number(monthFirst[3]), monthNamed(monthFirst[1] as string, language), Number(monthFirst[2]));
  const numbers = NUMBERS.exec(text);
  if (numbers === null) return null;
  const [first, second, last] = [Number(numbers[1]), Number(numbers[3]), Number(numbers[4])];
  if (numbers[2] === '.' || first > 12 || first === second) return dateOf(last, second, first);
  return second > 12 ? dateOf(last, first, second) : null;
}
