const EARLIEST_YEAR = 1900;
const LATEST_YEAR = 2200;
const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'ru', 'pl', 'tr', 'id', 'sv'];

const YEAR_FIRST = /(?<!\d)(\d{4})\s?[-/.年년]\s?(\d\d?)\s?[-/.月월]\s?(\d\d?)(?!\d)|^(\d{4})(\d\d)(\d\d)(?:$|T)/;
const DAY_FIRST = /(?<!\d)(\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:de |of )?(\p{L}{3,12})\.?,?[ -](?:de )?(\d{4})(?!\d)/u;
const MONTH_FIRST = /(?<!\p{L})(\p{L}{3,12})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/u;
const NUMBERS = /(?<![\d.])(\d\d?)([./-])(\d\d?)\2(\d{4})(?!\d)/;

const monthsByLanguage = new Map<string, Map<string, number>>();

function monthsIn(language: string): Map<string, number> {
  let months = monthsByLanguage.get(language);
  if (months !== undefined) return months;
  months = new Map(language === 'en' ? [['sept', 9]] : []);
  for (const month of ['long', 'short'] as const) {
    // With a day, since some languages then inflect the month.
    const format = new Intl.DateTimeFormat(language, { month, day: 'numeric', timeZone: 'UTC' });
    for (let index = 0; index < 12; index++) {
      const name = format.formatToParts(Date.UTC(2000, index)).find(({ type }) => type === 'month')?.value ?? '';
      months.set(name.toLowerCase().replace('.', ''), index + 1);
    }
  }
  monthsByLanguage.set(language, months);
  return months;
}

function monthNamed(name: string): number {
  for (const language of MONTH_LANGUAGES) {
    const month = monthsIn(language).get(name.toLowerCase());
    if (month !== undefined) return month;
  }
  return 0;
}

function dateOf(year: number, month: number, day: number): string | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= EARLIEST_YEAR && year <= LATEST_YEAR && date.getUTCMonth() === month - 1;
  return exists ? date.toISOString().slice(0, 10) : null;
}

/** The first date in a short text, as `YYYY-MM-DD`. Null also where day and month cannot be told apart. */
export function dateIn(text: string): string | null {
  const [, year, month, day] = YEAR_FIRST.exec(text)?.filter((part) => part !== undefined) ?? [];
  if (year !== undefined) return dateOf(Number(year), Number(month), Number(day));
  const dayFirst = DAY_FIRST.exec(text);
  const date = dayFirst && dateOf(Number(dayFirst[3]), monthNamed(dayFirst[2] as string), Number(dayFirst[1]));
  if (date) return date;
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst) return dateOf(Number(monthFirst[3]), monthNamed(monthFirst[1] as string), Number(monthFirst[2]));
  const numbers = NUMBERS.exec(text);
  if (numbers === null) return null;
  const [first, second, last] = [Number(numbers[1]), Number(numbers[3]), Number(numbers[4])];
  if (numbers[2] === '.' || first > 12 || first === second) return dateOf(last, second, first);
  return second > 12 ? dateOf(last, first, second) : null;
}
