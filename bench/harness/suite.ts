/** A group of workloads that are measured and reported together. */
export interface Suite {
  readonly name: string;
  readonly workloads: readonly string[];
  /** Why it cannot run here, if it cannot. Its recorded figures then stay as they are. */
  readonly skipped?: string | undefined;
  /** Measures the named workloads, and throws if any gives a wrong answer. */
  run(workloads: readonly string[]): Promise<Report>;
}

/** What a suite measured. */
export interface Report {
  /** For users: the comparisons, copied into docs/performance.md. */
  readonly comparisons: readonly string[];
  /** For contributors: verdicts, absolute times and checks of growth, copied into bench/README.md. */
  readonly scorecard: readonly string[];
  /** For programs: written as JSON. */
  readonly figures: object;
  /** An SVG picture of the figures, recorded as docs/performance-<suite>.svg. */
  readonly chart?: string;
}
