/** One library's way to do each workload. It leaves out those for which it has no feature. */
export interface Contender {
  /** `find`, then five steps: `andThen`, `map`, `andThen`, `map`, `mapErr`. */
  readonly chain?: (id: number) => number;
  /** Builds a list of results, untimed, and returns the function that combines it. */
  readonly all?: (ids: readonly number[]) => () => number;
  /** Three `yield*` in a generator that is defined once. */
  readonly fn?: (id: number) => number;
  /** Three `yield*` in a generator that is written inline. */
  readonly gen?: (id: number) => number;
  /** As `chain`, with each fallible step answering through a promise. */
  readonly asyncChain?: (id: number) => PromiseLike<number>;
  /** As `fn`, with each step answering through a promise. */
  readonly asyncFn?: (id: number) => PromiseLike<number>;
  /** Runs an async step on each id, eight at a time, and reads the list of values. */
  readonly traverse?: (ids: readonly number[]) => PromiseLike<number>;
  /** The same with a step that has an AbortSignal, and looks at it. */
  readonly traverseWithSignal?: (ids: readonly number[]) => PromiseLike<number>;
  /** Creates an error with a code, a message and a field of its own. */
  readonly fault?: (id: number) => number;
  /** Passes any payload along both tracks, sync and async, as the rest of a program would. Untimed. */
  readonly carry?: (payload: object | string | number) => PromiseLike<unknown>;
}
