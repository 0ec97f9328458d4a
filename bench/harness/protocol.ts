/** Prepares work of a given size, untimed. The function it returns is timed and gives a checksum. */
export type Job = (size: number) => () => number | PromiseLike<number>;

/** What a module must export to be measured in a process of its own. */
export interface JobModule {
  load: (argument: string) => Promise<Record<string, Job>> | Record<string, Job>;
}

/** Asks a process to run one job once. */
export interface Order {
  readonly job: string;
  readonly size: number;
}

/** The CPU time that one run took, and the answer it gave. */
export interface Sample {
  readonly nanoseconds: number;
  readonly answer: number;
}
