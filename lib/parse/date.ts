import { Maybe } from '../core/index.js';
import { trimmed } from './text.js';

const DATE = /^(?!-0{6})(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](.+))?$/i;
const TIME = /^([01]\d|2[0-3])(:?)([0-5]\d)(?:\2([0-5]\d)(?:[.,](\d+))?)?(.*)$/s;
const OFFSET = /^(?:Z?|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

const SECOND = 1000;
const MINUTE = 60_000;
const HOUR = 3_600_000;

/**
 * Reads an ISO 8601 calendar date, with or without a time. Without an offset it is UTC, on every
 * machine.
 *
 * @example
 * ```ts
 * parseDate('2024-02-29T12:00+01:00'); // Some(2024-02-29T11:00:00.000Z)
 * parseDate('2023-02-29'); // None
 * ```
 */
export function parseDate(text: string | null | undefined): Maybe<Date> {
  const match = DATE.exec(trimmed(text));
  if (!match) return Maybe.none();
  const [, year, , month, day, time = '00:00'] = match;
  // A part that is out of range is NaN, and so makes the date invalid.
  const date = new Date(midnightOf(Number(year), Number(month), Number(day)) + timeOf(time));
  return Maybe.someIf(!Number.isNaN(date.getTime()), date);
}

function midnightOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  // `Date.UTC` would move the years 0 to 99 into the twentieth century.
  date.setUTCFullYear(year, month - 1, day);
  // A day that the month lacks has rolled over into another month.
  return date.getUTCMonth() === month - 1 ? date.getTime() : NaN;
}

/** Milliseconds since midnight UTC. */
function timeOf(text: string): number {
  const match = TIME.exec(text);
  if (!match) return NaN;
  const [, hours, , minutes, seconds = 0, fraction = '', offset = ''] = match;
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const clock = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return clock + milliseconds - offsetOf(offset);
}

/** Milliseconds ahead of UTC. */
function offsetOf(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) return NaN;
  const [, sign, hours = 0, minutes = 0] = match;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}
