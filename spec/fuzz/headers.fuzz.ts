import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseRetryAfter } from '../../lib/client/errors/retry-after.js';
import { contextOf } from '../../lib/http/mapping/context.js';
import { midnightOf } from './calendar.js';
import { fuzz } from './fuzz.js';
import { choice, digits, mistyped, optional, padded, run, sequence } from './generators.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const LONG_DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const DAYS = LONG_DAYS.map((name) => name.slice(0, 3));

// RFC 9110, section 5.6.7.
const MONTH = `(?<month>${MONTHS.join('|')})`;
const TIME = '(?<time>\\d\\d:\\d\\d:\\d\\d)';
const HTTP_DATES = [
  `(${DAYS.join('|')}), (?<day>\\d\\d) ${MONTH} (?<year>\\d{4}) ${TIME} GMT`,
  `(${LONG_DAYS.join('|')}), (?<day>\\d\\d)-${MONTH}-(?<year>\\d\\d) ${TIME} GMT`,
  `(${DAYS.join('|')}) ${MONTH} (?<day>[ \\d]\\d) ${TIME} (?<year>\\d{4})`,
].map((form) => new RegExp(`^${form}$`));

/** The instant of an HTTP date: NaN if it does not exist, `undefined` outside the grammar. */
function instantOf(header: string): number | undefined {
  const fields = HTTP_DATES.map((form) => form.exec(header)?.groups).find(Boolean);
  if (!fields) return undefined;
  const [hour = 0, minute = 0, second = 0] = fields.time!.split(':').map(Number);
  if (hour > 23 || minute > 59 || second > 60) return NaN;
  let year = Number(fields.year);
  if (fields.year!.length === 2) while (year + 100 <= new Date().getUTCFullYear() + 50) year += 100;
  // `Date` takes these for years of two digits, so they count as garbage, and the backoff applies.
  if (year < 100) return NaN;
  const midnight = midnightOf(year, MONTHS.indexOf(fields.month!) + 1, Number(fields.day));
  return midnight + ((hour * 60 + minute) * 60 + second) * 1000;
}

const [day, month] = [padded(0, 32), choice(...MONTHS)];
const year = choice(padded(1990, 2110, 4), padded(0, 9999, 4));
const time = sequence(padded(0, 24), ':', padded(0, 60), ':', padded(0, 61));
const spacedDay = choice(day, sequence(' ', digits(1)));
const retryAfters = choice(
  choice(digits(1, 5), digits(300, 320)),
  sequence(choice(...DAYS), ', ', day, ' ', month, ' ', year, ' ', time, ' GMT'),
  sequence(choice(...LONG_DAYS), ', ', day, '-', month, '-', digits(2), ' ', time, ' GMT'),
  sequence(choice(...DAYS), ' ', month, ' ', spacedDay, ' ', time, ' ', year),
);

fuzz('Retry-After is read as RFC 9110 says', {
  inputs: mistyped(retryAfters, '0169-+.,:eGMTZ'),
  runs: 300,
  outcomes: ['read', 'refused'],
  check(header) {
    const before = Date.now();
    const seconds = parseRetryAfter(header);
    const instant = instantOf(header);
    if (/^[0-9]+$/.test(header)) assert.equal(seconds, Number(BigInt(header)));
    else if (Number.isNaN(instant)) assert.equal(seconds, undefined);
    else if (instant !== undefined) {
      const from = (now: number) => Math.max(0, instant - now) / 1000;
      assert.ok(seconds! >= from(Date.now()) - 0.001 && seconds! <= from(before) + 0.001);
    } else if (seconds !== undefined) {
      // The RFC asks recipients to be robust, but a date still needs all its parts.
      assert.ok(seconds >= 0 && Number.isFinite(seconds));
      for (const part of [MONTH, TIME]) assert.match(header, new RegExp(part));
    }
    return seconds === undefined ? 'refused' : 'read';
  },
});

const HEX = '0123456789abcdef';

/** W3C Trace Context, "traceparent Header Field Values" and "Versioning of traceparent". */
function traceIdOf(header: string): string | undefined {
  const [version = '', traceId = '', parentId = '', flags = '', ...more] = header.split('-');
  const isHex = (field: string, length: number) =>
    field.length === length && Array.from(field).every((digit) => HEX.includes(digit));
  const isId = (field: string, length: number) => isHex(field, length) && BigInt(`0x${field}`) > 0;
  const isKnown = isHex(version, 2) && version !== 'ff' && (version !== '00' || more.length === 0);
  return isKnown && isId(traceId, 32) && isId(parentId, 16) && isHex(flags, 2)
    ? traceId
    : undefined;
}

const id = (length: number) =>
  choice(run(HEX, length), run(HEX, length), sequence('0'.repeat(length - 1), run('01', 1)));
const traceparents = sequence(
  choice('00', '00', 'ff', run(HEX, 2)),
  ...['-', id(32), '-', id(16), '-', run(HEX, 2)],
  optional(optional('-', fc.string())),
);

fuzz('traceparent is read as W3C Trace Context says', {
  inputs: mistyped(traceparents, '0fFg-,'),
  runs: 300,
  outcomes: ['continued', 'restarted'],
  check(traceparent) {
    const traceIdFrom = () => contextOf({ headers: { traceparent } }).traceId;
    const expected = traceIdOf(traceparent);
    assert.match(traceIdFrom(), /^[\da-f]{32}$/);
    if (expected === undefined) assert.notEqual(traceIdFrom(), traceIdFrom());
    else assert.equal(traceIdFrom(), expected);
    return expected === undefined ? 'restarted' : 'continued';
  },
});
