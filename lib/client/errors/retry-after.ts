// RFC 9110, section 5.6.7. `Date.parse` reads the last form as local time, and accepts `-1`.
const PREFERRED_OR_RFC_850 = /^\w+, ([ \d]\d)[ -](\w+)[ -](\d+) (\S+):([0-5]\d|60) GMT$/;
const ASCTIME = /^(\w+) (\w+) (..) (\S+) (\d+)$/;

/** The seconds that a `Retry-After` header asks to wait; `undefined` for garbage. */
export function parseRetryAfter(
  header: string | null,
  sentAt: string | null = null,
): number | undefined {
  if (header === null) return undefined;
  if (/^\d+$/.test(header)) return Number(header);

  const until = parseDate(header);
  // By the server's clock, which may differ from ours.
  const now = parseDate(sentAt ?? '') ?? Date.now() / 1000;
  return until === undefined ? undefined : Math.max(0, until - now);
}

/** An HTTP date, in seconds. */
function parseDate(header: string): number | undefined {
  const reordered = header.replace(ASCTIME, '$1, $3 $2 $5 $4 GMT');
  const [, day = '', month, year = '', time, seconds] = PREFERRED_OR_RFC_850.exec(reordered) ?? [];
  // A year of two digits is the one that is at most fifty years ahead.
  const latest = new Date().getUTCFullYear() + 50;
  const fullYear = year.length === 2 ? latest - ((latest - Number(year)) % 100) : year;
  // The seconds are added afterwards, since a `Date` knows no leap second.
  const text = `${day.replace(' ', '0')} ${month} ${fullYear} ${time}:00 GMT`;
  const date = new Date(text);
  // A day that does not exist is written back as another.
  return date.toUTCString().endsWith(text) ? date.getTime() / 1000 + Number(seconds) : undefined;
}
