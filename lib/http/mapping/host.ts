/** What the mapping needs to know of the framework that it answers through. */
export interface Host {
  /** The framework's request. */
  readonly request: unknown;
  /** Whether the framework writes a success's JSON, through its own filters and hooks. */
  readonly serialises?: boolean;
  /** The status that middleware or the handler has set, if any. */
  status?(): number | undefined;
  /** A header that middleware or the handler has set. */
  header?(name: string): string | undefined;
  /** Whether a success's value says that the handler has answered by itself. */
  isAnswered?(value: unknown): boolean;
}
