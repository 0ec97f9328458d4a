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

/** The stacks that have been seen, as a tree with an edge for each frame's file, line and column. */
interface StackNode {
  next?: Map<unknown, StackNode>;
  frames?: readonly Frame[];
}

const MAX_NODES = 100_000;

let root: StackNode = {};
let nodeCount = 0;

/**
 * Returns up to `limit` frames above `boundary`, as the same array whenever the stack is the same.
 * Formatting a stack and applying source maps is slow, so that is done only for a new stack. The
 * engine's own stack is never kept, because it holds the receiver of each frame.
 */
export function framesAbove(boundary: Boundary, limit: number): readonly Frame[] {
  if (nodeCount > MAX_NODES) [root, nodeCount] = [{}, 0];
  const stack = capture(boundary, limit, callSitesOf);
  // An engine without call sites returns the stack as text.
  if (!Array.isArray(stack)) return (childOf(root, stack).frames ??= parseStack(String(stack)));
  let node = root;
  // Cast: `callSitesOf` returned the array.
  for (const site of stack as NodeJS.CallSite[]) {
    const line = childOf(childOf(node, site.getFileName()), site.getLineNumber());
    node = childOf(line, site.getColumnNumber());
  }
  return (node.frames ??= parseStack(String(capture(boundary, limit))));
}

export function parseStack(stack: string): Frame[] {
  return stack.split('\n').flatMap((line) => parseFrame(line) ?? []);
}

/** Returns an empty string if the engine captures no stacks, or the program's formatter throws. */
function capture(boundary: Boundary, limit: number, format?: typeof callSitesOf): unknown {
  const holder: { stack?: unknown } = {};
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    Error.stackTraceLimit = limit;
    if (format) Error.prepareStackTrace = format;
    Error.captureStackTrace(holder, boundary);
    return holder.stack;
  } catch {
    return '';
  } finally {
    // Unlike assignment, `Reflect.set` does not throw if the program has frozen `Error`.
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    if (format) Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}

function callSitesOf(_error: Error, callSites: NodeJS.CallSite[]): unknown {
  return callSites;
}

function childOf(node: StackNode, key: unknown): StackNode {
  let child = node.next?.get(key);
  if (!child) {
    (node.next ??= new Map()).set(key, (child = {}));
    nodeCount++;
  }
  return child;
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
