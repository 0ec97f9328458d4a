import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { SourceLocation } from '../flow.js';

/** A frame of a stack that has a file. */
export interface Frame extends SourceLocation {
  readonly column: number;
  readonly name: string | undefined;
  /** Whether it waits at an `await`, and is not a caller on the stack. */
  readonly isAwaiting: boolean;
}

const FRAME =
  /^(?:\s+at (async )?(?:(.*?) \()?|(.*?)@)((?:file:|https?:|\/|[A-Za-z]:\\|node:).*):(\d+):(\d+)\)?$/;

/** `gen` calls what `fn` makes, and so has one frame more. */
const GEN = /^(?:\w+\.)?gen$/;

/** How many places are remembered. */
const MAX_PLACES = 10_000;

const places = new Map<string, SourceLocation | undefined>();

/** So many frames above `boundary`. The engine formats them when `stack` is first read. */
export function stackAbove(
  boundary: (...args: never[]) => unknown,
  frames: number,
): { stack?: unknown } {
  const holder = {};
  const limit = Error.stackTraceLimit;
  try {
    Error.stackTraceLimit = frames;
    Error.captureStackTrace(holder, boundary);
  } catch {
    // The engine captures no stacks, or the program has frozen or replaced that part of `Error`.
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
  return holder;
}

export function framesOf(holder: { stack?: unknown }): Frame[] {
  return linesOf(holder).flatMap((text) => frameOf(text) ?? []);
}

/** The place in the user's code that called `boundary`, through `between` frames of the core. */
export function sourceOf(
  boundary: (...args: never[]) => unknown,
  between = 0,
): SourceLocation | undefined {
  // Each frame costs time, so spare ones are taken only for a `gen`, or one without a file such as `Array.map`.
  for (const frames of [between + 1, between + 3]) {
    const lines = linesOf(stackAbove(boundary, frames)).slice(between);
    const place = lines.map(placeOf).find(Boolean);
    if (place) return place;
  }
  return undefined;
}

function placeOf(text: string): SourceLocation | undefined {
  if (places.has(text)) return places.get(text);
  const frame = frameOf(text);
  const place =
    frame && !GEN.test(frame.name ?? '') ? { file: frame.file, line: frame.line } : undefined;
  if (places.size >= MAX_PLACES) places.clear();
  places.set(text, place);
  return place;
}

function linesOf(holder: { stack?: unknown }): string[] {
  try {
    return String(holder.stack)
      .split('\n')
      .filter((line) => /^\s+at |@/.test(line));
  } catch {
    // The program's own `prepareStackTrace` threw.
    return [];
  }
}

function frameOf(text: string): Frame | undefined {
  const [, awaiting, inV8, elsewhere, file, line, column] = FRAME.exec(text) ?? [];
  if (!file) return undefined;
  const called = inV8 ?? elsewhere ?? '';
  const name =
    /\[as (.*)\]$/.exec(called)?.[1] ?? called.replace(/^(Object|Function|Module)\./, '');
  return {
    file: file.startsWith('file://') ? pathOf(file) : file,
    line: Number(line),
    column: Number(column),
    name: /^$|<anonymous>$/.test(name) ? undefined : name,
    isAwaiting: awaiting !== undefined,
  };
}

function pathOf(url: string): string {
  return percentDecoded(url.replace(/^file:\/\/[^/]*|[?#].*/g, '')).replace(/^\/(?=[A-Za-z]:)/, '');
}

function percentDecoded(text: string): string {
  return tryInternal(() => decodeURIComponent(text), ignore).value ?? text;
}
