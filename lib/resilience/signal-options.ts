/** The option that makes work cancellable. */
export interface SignalOptions {
  /** Cancels the work, and adds `AbortedError` to its errors. */
  readonly signal?: AbortSignal | undefined;
}

/** Options without a signal. A call with these cannot fail with an `AbortedError`. */
export interface WithoutSignal {
  /** Must be left out. */
  readonly signal?: undefined;
}
