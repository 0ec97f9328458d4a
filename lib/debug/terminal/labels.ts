import type { Snapshot, SourceLocation } from '../flow.js';
import { cut } from '../snapshot/cut.js';
import { errorIn, summarise } from '../snapshot/parts.js';
import { inert } from './paint.js';

// The words beside the rails. Each is safe to print.

const MAX_VALUE_LENGTH = 72;
const MAX_MESSAGE_LENGTH = 160;

export function durationLabel(milliseconds: number): string {
  return milliseconds < 1000
    ? `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`
    : `${(milliseconds / 1000).toFixed(2)} s`;
}

export function sourceLabel(source: SourceLocation | undefined): string {
  return source ? inert(`${source.file.split(/[\\/]/).at(-1) ?? ''}:${source.line}`) : '';
}

/** A value in one line, or an error and then each of its causes. */
export function snapshotLabels(snapshot: Snapshot | undefined): string[] {
  if (snapshot === undefined) return [];
  const error = errorIn(snapshot);
  if (!error) return [inert(cut(JSON.stringify(snapshot), MAX_VALUE_LENGTH))];
  return [inert(cut(summarise(snapshot), MAX_MESSAGE_LENGTH)), ...snapshotLabels(error.cause)];
}
