import { Lines, TOO_LARGE, type Line } from './lines.js';

/** An event of a `text/event-stream`. */
export interface ServerEvent<Data = string> {
  /** Its type; `'message'` where the server names none. */
  readonly event: string;
  /** Its text, or with a schema its parsed JSON. */
  readonly data: Data;
  /** The last id that the server has sent, to resume from; `''` before the first. */
  readonly id: string;
}

/** Finds the items in a stream's chunks. */
export interface Framing {
  /** The items that a chunk completes; no chunk stands for the end. */
  push(chunk: Uint8Array | undefined): Iterable<string | ServerEvent | typeof TOO_LARGE>;
}

/** NDJSON: each line that is not blank, the last one even without its line break. */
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

/** The HTML standard, section 9.2.6. An event that the stream ends in is dropped, as it says. */
export class EventFraming implements Framing {
  private readonly lines: Lines;
  private event = '';
  private id = '';
  private data: string[] = [];
  /** The bytes of the event's data lines. */
  private size = 0;

  constructor(private readonly limit: number) {
    this.lines = new Lines(limit, true);
  }

  *push(chunk: Uint8Array | undefined): Generator<ServerEvent | typeof TOO_LARGE> {
    for (const line of chunk ? this.lines.push(chunk) : []) {
      const wasWithinLimit = this.size <= this.limit;
      if (line === TOO_LARGE) this.size = Infinity;
      else if (line.text !== '') this.readField(line);
      else yield* this.dispatch();
      if (wasWithinLimit && this.size > this.limit) yield TOO_LARGE;
    }
  }

  private readField({ text, size }: Line): void {
    const colon = text.indexOf(':');
    const name = colon < 0 ? text : text.slice(0, colon);
    const value = text.slice(name.length + (text[name.length + 1] === ' ' ? 2 : 1));
    if (name === 'event') this.event = value;
    else if (name === 'id' && !value.includes('\0')) this.id = value;
    else if (name === 'data' && (this.size += size) <= this.limit) this.data.push(value);
  }

  private dispatch(): ServerEvent[] {
    const { event, data, id, size } = this;
    this.event = '';
    this.data = [];
    this.size = 0;
    if (data.length === 0 || size > this.limit) return [];
    return [{ event: event || 'message', data: data.join('\n'), id }];
  }
}
