/** The option that makes work cancellable. */
export interface SignalOptions {
  /** Cancels the work, and adds `AbortedError` to its errors. */
  readonly signal?: AbortSignal | undefined;
}

/** Options without a signal, under which nothing can be cancelled. */
export interface WithoutSignal {
  /** Absent. */
  readonly signal?: undefined;
}
