import { kindOf } from './kind.js';

/** A class or function. It and the frames above it are left out of a stack. */
type Boundary = object;

/** The faults whose stack tells where they were last thrown, and not where they were made. */
const thrown = new WeakSet();

export function captureStack(fault: object, boundary: Boundary): void {
  // Casts: older browsers lack `captureStackTrace`, which takes any function.
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(fault, boundary as () => void);
}

/** Whether a fault has the frames of the place where it was made. */
export function hasOrigin(fault: object): boolean {
  return Object.hasOwn(fault, 'stack') && !thrown.has(fault);
}

/** Gives a stackless fault the frames of the throw that follows. Any other error stays as it is. */
export function withFrames<E>(error: E, boundary: Boundary): E {
  // Cast: the brand says that it is an object.
  const fault = error as object;
  if (kindOf(error) === 'Fault' && !hasOrigin(fault) && Object.isExtensible(fault)) {
    thrown.add(fault);
    captureStack(fault, boundary);
  }
  return error;
}
