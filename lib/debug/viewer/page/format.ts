import type { Snapshot, SourceLocation } from '../../flow.js';

export type Fields = Readonly<Record<string, Snapshot>>;

export function formatDuration(milliseconds: number): string {
  const round = (amount: number): number => Number(amount.toPrecision(3));
  if (milliseconds < 0.9995) return `${Math.round(milliseconds * 1000)} µs`;
  if (milliseconds < 999.5) return `${round(milliseconds)} ms`;
  return `${round(milliseconds / 1000)} s`;
}

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

export const formatTime = (time: number): string => clock.format(time);

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const formatSource = ({ file, line }: SourceLocation): string => `${file}:${line}`;

export const isList = (snapshot: Snapshot | undefined): snapshot is readonly Snapshot[] =>
  Array.isArray(snapshot);

export const isFields = (snapshot: Snapshot | undefined): snapshot is Fields =>
  typeof snapshot === 'object' && snapshot !== null && !isList(snapshot);

export interface ErrorParts {
  /** A fault's code, or a native error's name. */
  readonly title: string;
  readonly message: string;
  /** A fault's category. */
  readonly category: string | undefined;
  readonly fields: Fields;
  readonly cause: Snapshot | undefined;
}

/** Takes apart the snapshot of a fault or a native error. */
export function errorIn(snapshot: Snapshot | undefined): ErrorParts | undefined {
  if (!isFields(snapshot)) return undefined;
  const { $type, message = '', cause, ...rest } = snapshot;
  if ($type !== 'Fault' && $type !== 'Error') return undefined;
  const shared = { message: asText(message), cause };
  if ($type === 'Error') {
    const { name = $type, ...fields } = rest;
    return { ...shared, title: asText(name), category: undefined, fields };
  }
  const { code = $type, category = 'general', ...fields } = rest;
  return { ...shared, title: asText(code), category: asText(category), fields };
}

/** A snapshot on one line. */
export function summarise(snapshot: Snapshot | undefined): string {
  const error = errorIn(snapshot);
  if (error) return error.message ? `${error.title}: ${error.message}` : error.title;
  return snapshot === undefined ? '' : asText(snapshot);
}

const asText = (snapshot: Snapshot): string =>
  typeof snapshot === 'string' ? snapshot : JSON.stringify(snapshot);
