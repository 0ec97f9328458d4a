// The Gregorian calendar by counting, so that no oracle rests on `Date` as the parsers do.

const DAY = 86_400_000;

const leapYearsBefore = (year: number) =>
  Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);

/** Milliseconds since 1970 at the start of a day, or NaN if there is no such day. */
export function midnightOf(year: number, month: number, day: number): number {
  const february = 28 + leapYearsBefore(year + 1) - leapYearsBefore(year);
  const lengths = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  if (!(day >= 1 && day <= (lengths[month - 1] ?? 0))) return NaN;
  const inYear = lengths.slice(0, month - 1).reduce((sum, length) => sum + length, day - 1);
  return ((year - 1970) * 365 + leapYearsBefore(year) - leapYearsBefore(1970) + inYear) * DAY;
}
