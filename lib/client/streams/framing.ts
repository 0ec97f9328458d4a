import { Pieces } from '../response/pieces.js';
import type { Cursor } from './cursor.js';
import { Lines, TOO_LARGE, type Line } from './lines.js';

/** An event of a `text/event-stream`. */
export interface ServerEvent<Data = string> {
  /** The event's type, or `'message'` if the server names none. */
  readonly event: string;
  /** The event's text, or its parsed JSON if the call has a schema. */
  readonly data: Data;
  /** The last id that the server sent, for resuming the stream. It is `''` before the first id. */
  readonly id: string;
}

/** Finds the items in a stream's chunks. */
export interface Framing {
  /** Returns the items that a chunk completes. Pass `undefined` at the end of the stream. */
  push(chunk: Uint8Array | undefined): Iterable<string | ServerEvent | typeof TOO_LARGE>;
}

/** Splits NDJSON into its non-blank lines. The last line does not need a line break. */
export class LineFraming implements Framing {
  private readonly lines: Lines;

  constructor(limit: number) {
    this.lines = new Lines(limit, false);
  }

  *push(chunk: Uint8Array | undefined): Generator<string | typeof TOO_LARGE> {
    for (const line of chunk ? this.lines.push(chunk) : [this.lines.take()]) {
      if (line === TOO_LARGE) yield line;
      else if (line?.text.trim()) yield line.text;
    }
  }
}

/**
 * Parses server-sent events (HTML standard, section 9.2.6). As the standard requires, an unfinished
 * event at the end of the stream is dropped.
 */
export class EventFraming implements Framing {
  private readonly lines: Lines;
  private event = '';
  /** The last id that was read. It reaches the cursor only when its event is complete. */
  private id: string | undefined;
  private readonly data = new Pieces<string>((lines) => lines.join('\n'));
  /** The size in bytes of the current event's data lines. */
  private size = 0;

  constructor(
    private readonly limit: number,
    private readonly cursor: Cursor,
  ) {
    this.id = cursor.id;
    this.lines = new Lines(limit, true);
  }

  *push(chunk: Uint8Array | undefined): Generator<ServerEvent | typeof TOO_LARGE> {
    for (const line of chunk ? this.lines.push(chunk) : []) {
      const wasWithinLimit = this.size <= this.limit;
      if (line === TOO_LARGE) this.size = Infinity;
      else if (line.text !== '') this.readField(line);
      else yield* this.dispatch();
      if (wasWithinLimit && this.size > this.limit) {
        this.data.clear();
        yield TOO_LARGE;
      }
    }
  }

  private readField({ text, size }: Line): void {
    const colon = text.indexOf(':');
    const name = colon < 0 ? text : text.slice(0, colon);
    const value = text.slice(name.length + (text[name.length + 1] === ' ' ? 2 : 1));
    if (name === 'event') this.event = value;
    else if (name === 'id' && !value.includes('\0')) this.id = value;
    else if (name === 'retry' && /^\d+$/.test(value)) this.cursor.retry = Number(value);
    else if (name === 'data' && (this.size += size) <= this.limit) this.data.push(value);
  }

  private dispatch(): ServerEvent[] {
    const { event, data, id = '' } = this;
    this.cursor.id = this.id;
    this.event = '';
    this.size = 0;
    return data.isEmpty ? [] : [{ event: event || 'message', data: data.take(), id }];
  }
}
