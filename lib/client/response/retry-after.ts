// RFC 9110, section 5.6.7. `Date.parse` reads the last form as local time, and accepts `-1`.
const PREFERRED_OR_RFC_850 =
  /^[A-Z][a-z]+, (?<day>\d\d)[ -](?<month>\w{3})[ -](?<year>\d\d|\d{4}) (?<time>[\d:]{8}) GMT$/;
const ASCTIME = /^[A-Z][a-z]+ (?<month>\w{3}) (?<day>[ \d]\d) (?<time>[\d:]{8}) (?<year>\d{4})$/;

/** The seconds that a `Retry-After` header asks to wait; `undefined` for garbage. */
export function parseRetryAfter(header: string | null): number | undefined {
  if (header === null) return undefined;
  if (/^\d+$/.test(header)) return Number(header);

  const {
    day = '',
    month = '',
    year = '',
    time = '',
  } = (PREFERRED_OR_RFC_850.exec(header) ?? ASCTIME.exec(header))?.groups ?? {};
  // A year of two digits is the one that is at most fifty years ahead.
  const latest = new Date().getUTCFullYear() + 50;
  const fullYear = year.length === 2 ? latest - ((latest - Number(year)) % 100) : year;
  const text = `${day.replace(' ', '0')} ${month} ${fullYear} ${time} GMT`;
  const date = new Date(text);
  // A day that does not exist is written back as another.
  return date.toUTCString().endsWith(text)
    ? Math.max(0, (date.getTime() - Date.now()) / 1000)
    : undefined;
}
