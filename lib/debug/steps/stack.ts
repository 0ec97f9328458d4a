import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { SourceLocation } from '../flow.js';

/** A stack frame that has a file. */
export interface Frame extends SourceLocation {
  readonly column: number;
  readonly name: string | undefined;
  /** Whether the frame waits at an `await`, rather than being a caller on the stack. */
  readonly isAwaiting: boolean;
}

/** A running function. A stack is captured from its caller upwards. */
export type Boundary = (...args: never[]) => unknown;

const FRAME =
  /^(?:\s+at (async )?(?:(.*?) \()?|(.*?)@)((?:file:|https?:|node:|\/|\\\\|[A-Za-z]:[\\/]).*):(\d+):(\d+)\)?$/;

const MAX_CACHED_STACKS = 10_000;

const stacks = new Map<string, readonly Frame[]>();

/**
 * Returns up to `limit` frames above `boundary`, as the same array whenever the stack is the same.
 * Formatting a stack and applying source maps is slow, so that is done only for a new stack. The
 * engine's own stack is never kept, because it holds the receiver of each frame.
 */
export function framesAbove(boundary: Boundary, limit: number): readonly Frame[] {
  const key = capture(boundary, limit, positionsOf);
  let frames = stacks.get(key);
  if (!frames) {
    frames = parseStack(capture(boundary, limit));
    if (stacks.size >= MAX_CACHED_STACKS) stacks.clear();
    if (key !== '') stacks.set(key, frames);
  }
  return frames;
}

export function parseStack(stack: string): Frame[] {
  return stack.split('\n').flatMap((line) => parseFrame(line) ?? []);
}

/** Returns an empty string if the engine captures no stacks, or the program's formatter throws. */
function capture(boundary: Boundary, limit: number, format?: typeof positionsOf): string {
  const holder: { stack?: unknown } = {};
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    Error.stackTraceLimit = limit;
    if (format) Error.prepareStackTrace = format;
    Error.captureStackTrace(holder, boundary);
    return String(holder.stack);
  } catch {
    return '';
  } finally {
    // Unlike assignment, `Reflect.set` does not throw if the program has frozen `Error`.
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    if (format) Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}

function positionsOf(_error: Error, callSites: NodeJS.CallSite[]): string {
  let positions = '';
  for (const site of callSites)
    positions += `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}\n`;
  return positions;
}

function parseFrame(text: string): Frame | undefined {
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

/** A URL with a host is a Windows share, and becomes `//host/share/…`. */
function pathOf(url: string): string {
  const path = url.replace(/^file:(\/\/(localhost)?(?=\/))?|[?#].*/g, '');
  const decoded = tryInternal(() => decodeURIComponent(path), ignore).value ?? path;
  return decoded.replace(/^\/(?=[A-Za-z]:)/, '');
}
