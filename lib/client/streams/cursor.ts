/** The key of the option through which a call that reconnects follows each of its connections. */
export const CURSOR: unique symbol = Symbol('cursor');

/** What the connections of an event stream have read, which decides how it is opened again. */
export interface Cursor {
  /** The id at the end of the last complete event, once the server has sent one. */
  id?: string | undefined;
  /** The milliseconds of the last `retry` field. */
  retry?: number;
  /** Whether the stream must not be opened again: the server said so, or its body is unreadable. */
  isFinished?: boolean;
}
