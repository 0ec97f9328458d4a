import type {} from 'expect';

/** What `expect.extend(matchers)` adds. */
export interface ResultMatchers<Returned = void> {
  /** Passes for an Ok, whose value equals `value` if that is given. */
  toBeOk(value?: unknown): Returned;
  /** Passes for an Err, whose error is of the given class, has the given code, or equals the given error. */
  toBeErr(errorOrClassOrCode?: unknown): Returned;
  /** Passes for a Some, whose value equals `value` if that is given. */
  toBeSome(value?: unknown): Returned;
  /** Passes for None. */
  toBeNone(): Returned;
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- this is how the runners are extended */

// For Jest's globals, and for Vitest before 5. The build adds the same for Vitest's own `Matchers`.
declare global {
  namespace jest {
    interface Matchers<R> extends ResultMatchers<R> {}
    interface Expect extends ResultMatchers<unknown> {}
    interface InverseAsymmetricMatchers extends ResultMatchers<unknown> {}
  }
}

// For `@jest/globals`.
declare module 'expect' {
  interface Matchers<R> extends ResultMatchers<R> {}
  interface AsymmetricMatchers extends ResultMatchers<unknown> {}
}
