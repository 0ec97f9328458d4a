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

/** An order, and what to find out from the run. */
export interface Request extends Order {
  readonly probe: 'time' | 'heap';
}

/** The bytes of heap that one run added, and the answer it gave. */
export interface HeapSample {
  /** At the highest point, garbage included. */
  readonly peak: number;
  /** Once it was over and the garbage was collected. */
  readonly retained: number;
  readonly answer: number;
}

/** The CPU time that one run took, and the answer it gave. */
export interface Sample {
  readonly nanoseconds: number;
  readonly answer: number;
}
