// Takes a snapshot apart again, for the terminal and the page.
import type { Snapshot } from '../flow.js';

export type Fields = Readonly<Record<string, Snapshot>>;

export const isList = (snapshot: Snapshot | undefined): snapshot is readonly Snapshot[] =>
  Array.isArray(snapshot);

export const isFields = (snapshot: Snapshot | undefined): snapshot is Fields =>
  typeof snapshot === 'object' && snapshot !== null && !isList(snapshot);

interface ErrorParts {
  /** A fault's code, or a native error's name. */
  readonly title: string;
  /** Empty if it only repeats the title, as a fault's does by default. */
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
  const partsWith = (title: Snapshot, fields: Fields, category?: string): ErrorParts => ({
    title: asText(title),
    message: message === title ? '' : asText(message),
    category,
    fields,
    cause,
  });
  if ($type === 'Error') {
    const { name = $type, ...fields } = rest;
    return partsWith(name, fields);
  }
  const { code = $type, category = 'general', ...fields } = rest;
  return partsWith(code, fields, asText(category));
}

/** A snapshot on one line. */
export function summarise(snapshot: Snapshot | undefined): string {
  const error = errorIn(snapshot);
  if (error) return [error.title, error.message].filter(Boolean).join(': ');
  return snapshot === undefined ? '' : asText(snapshot);
}

const asText = (snapshot: Snapshot): string =>
  typeof snapshot === 'string' ? snapshot : JSON.stringify(snapshot);
