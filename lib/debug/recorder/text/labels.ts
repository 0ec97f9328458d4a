import type { Snapshot, SourceLocation, Step } from '../../flow.js';
import { cut } from '../snapshot/cut.js';
import { inert } from './terminal.js';

// The words beside the rails. Each is safe to print.

const MAX_VALUE_LENGTH = 72;
const MAX_MESSAGE_LENGTH = 160;

type Fields = Readonly<Record<string, Snapshot | undefined>>;

export function callLabel({ operation, callback }: Step): string {
  return inert(callback === undefined ? operation : `${operation}(${callback})`);
}

export function durationLabel(milliseconds: number): string {
  return milliseconds < 1000
    ? `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`
    : `${(milliseconds / 1000).toFixed(2)} s`;
}

export function sourceLabel(source: SourceLocation | undefined): string {
  return source ? inert(`${source.file.split(/[\\/]/).at(-1) ?? ''}:${source.line}`) : '';
}

export function countLabel(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A value in one line, or an error and then each of its causes. */
export function snapshotLabels(snapshot: Snapshot | undefined): string[] {
  if (snapshot === undefined) return [];
  if (!isError(snapshot)) return [inert(cut(JSON.stringify(snapshot), MAX_VALUE_LENGTH))];
  const { $type, code, name, message, cause } = snapshot;
  const title = $type === 'Fault' ? code : name;
  // A fault's message defaults to its code.
  const parts = [...new Set([title, message])].filter((part) => typeof part === 'string' && part);
  return [inert(cut(parts.map(String).join(': '), MAX_MESSAGE_LENGTH)), ...snapshotLabels(cause)];
}

function isError(snapshot: Snapshot): snapshot is Snapshot & Fields {
  if (typeof snapshot !== 'object' || snapshot === null || !('$type' in snapshot)) return false;
  return snapshot.$type === 'Fault' || snapshot.$type === 'Error';
}
