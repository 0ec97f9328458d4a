// RFC 9110, section 5.6.7. `Date.parse` reads the last form as local time, and accepts `-1`.
const PREFERRED_OR_RFC_850 = /^\w+, ([ \d]\d)[ -](\w+)[ -](\d+) (\S+):([0-5]\d|60) GMT$/;
const ASCTIME = /^(\w+) (\w+) (..) (\S+) (\d+)$/;

/** Parses a `Retry-After` header into seconds to wait. Returns `undefined` if it is invalid. */
export function parseRetryAfter(
  header: string | null,
  sentAt: string | null = null,
): number | undefined {
  if (header === null) return undefined;
  if (/^\d+$/.test(header)) return Number(header);

  const until = parseDate(header);
  // The wait is measured on the server's clock, which may differ from ours.
  const now = parseDate(sentAt ?? '') ?? Date.now() / 1000;
  return until === undefined ? undefined : Math.max(0, until - now);
}

/** Parses an HTTP date into seconds since the epoch. */
function parseDate(header: string): number | undefined {
  const reordered = header.replace(ASCTIME, '$1, $3 $2 $5 $4 GMT');
  const [, day = '', month, year = '', time, seconds] = PREFERRED_OR_RFC_850.exec(reordered) ?? [];
  // A two-digit year means the latest such year that is at most fifty years ahead.
  const latest = new Date().getUTCFullYear() + 50;
  const fullYear = year.length === 2 ? latest - ((latest - Number(year)) % 100) : year;
  // The seconds are added afterwards, because `Date` does not support leap seconds.
  const text = `${day.replace(' ', '0')} ${month} ${fullYear} ${time}:00 GMT`;
  const date = new Date(text);
  // A day that does not exist, such as 31 February, is formatted as a different day.
  return date.toUTCString().endsWith(text) ? date.getTime() / 1000 + Number(seconds) : undefined;
}
