import { kindOf } from '../support/kind.js';

/** A class or function. It and the frames above it are left out of a stack. */
type Boundary = object;

/** The faults whose stack shows where they were last thrown, and not where they were made. */
const thrown = new WeakSet();

/** Whether stacks begin with a bare `Error` whatever they are captured for, as on Bun. */
let lacksHeader: boolean | undefined;

export function captureStack(fault: { stack?: string }, boundary: Boundary): void {
  capture(fault, boundary);
  // This is checked once, because reading a stack formats it.
  lacksHeader ??= /^Error(\n|$)/.test(String(capture({ name: 'Probe' }, boundary).stack));
  if (lacksHeader && fault.stack)
    fault.stack = fault.stack.replace(/^Error(?=\n|$)/, () => Error.prototype.toString.call(fault));
}

function capture(fault: { name?: string; stack?: string }, boundary: Boundary): { stack?: string } {
  // Casts: older browsers lack `captureStackTrace`, which takes any function.
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(fault, boundary as () => void);
  return fault;
}

/** Whether a fault has the frames of the place where it was made. */
export function hasOrigin(fault: object): boolean {
  return Object.hasOwn(fault, 'stack') && !thrown.has(fault);
}

/** Captures a stack for a stackless fault that is about to be thrown. Other errors are unchanged. */
export function withFrames<E>(error: E, boundary: Boundary): E {
  // Cast: the brand says that it is an object.
  const fault = error as object;
  if (kindOf(error) === 'Fault' && !hasOrigin(fault) && Object.isExtensible(fault)) {
    thrown.add(fault);
    captureStack(fault, boundary);
  }
  return error;
}
