import type { SourceLocation } from '../flow.js';

const FRAME = /(?:\(|@|at (?:async )?)((?:file:|https?:|\/|[A-Za-z]:\\|node:).*):(\d+):\d+\)?$/;

/** `gen` calls what `fn` makes, and so has one frame more. */
const GEN = /^\s+at (?:\w+\.)?gen \(|^gen@/;

/** The place in the user's code that called `boundary`, through `between` frames of the core. */
export function sourceOf(
  boundary: (...args: never[]) => unknown,
  between = 0,
): SourceLocation | undefined {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  try {
    // Spare ones for a `gen`, and for a frame without a file such as `Array.map`. Each costs time.
    Error.stackTraceLimit = between + 3;
    Error.captureStackTrace(holder, boundary);
    const frames = String(holder.stack)
      .split('\n')
      .filter((line) => /^\s+at |@/.test(line));
    for (const frame of frames.slice(between)) {
      const [, file, line] = FRAME.exec(frame) ?? [];
      if (file && !GEN.test(frame))
        return { file: file.startsWith('file://') ? pathOf(file) : file, line: Number(line) };
    }
  } catch {
    // The engine captures no stacks, or the program has frozen or replaced that part of `Error`.
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
  return undefined;
}

function pathOf(url: string): string {
  return decodeURIComponent(new URL(url).pathname).replace(/^\/(?=[A-Za-z]:)/, '');
}
