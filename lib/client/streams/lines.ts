import { concatenate } from '../../support/bytes.js';
import { Pieces } from '../response/pieces.js';

const [LF, CR] = [10, 13];

/**
 * Replaces an item that exceeds the size limit. It is yielded as soon as the limit is exceeded, and
 * the rest of the item is skipped.
 */
export const TOO_LARGE: unique symbol = Symbol('too large');

export interface Line {
  readonly text: string;
  /** The line's size in bytes, without the line break. */
  readonly size: number;
}

/**
 * Splits UTF-8 chunks into lines, regardless of chunk boundaries. A line ends in LF or CRLF. With
 * `endsAtCr`, as in server-sent events, a lone CR ends a line too.
 */
export class Lines {
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private readonly pieces = new Pieces<Uint8Array>(concatenate);
  private size = 0;
  private isTooLarge = false;
  private isFirst = true;
  private isAfterCr = false;

  constructor(
    private readonly limit: number,
    private readonly endsAtCr: boolean,
  ) {}

  *push(chunk: Uint8Array): Generator<Line | typeof TOO_LARGE> {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      const isLfOfCrlf = this.isAfterCr && byte === LF;
      this.isAfterCr = this.endsAtCr && byte === CR;
      if (byte !== LF && !this.isAfterCr) continue;
      if (!isLfOfCrlf) {
        if (this.overflows(chunk.subarray(start, index))) yield TOO_LARGE;
        const line = this.take();
        if (line) yield line;
      }
      start = index + 1;
    }
    if (this.overflows(chunk.subarray(start))) yield TOO_LARGE;
  }

  /** Ends the current line, and returns it unless it was too large. */
  take(): Line | undefined {
    const { size, isTooLarge, isFirst } = this;
    this.size = 0;
    this.isTooLarge = false;
    this.isFirst = false;
    if (isTooLarge) return undefined;
    const text = this.decoder.decode(this.pieces.take());
    return { text: isFirst ? text.replace(/^\ufeff/, '') : text, size };
  }

  /** Appends to the current line, and returns whether this piece made it exceed the limit. */
  private overflows(piece: Uint8Array): boolean {
    if (piece.length === 0 || this.isTooLarge) return false;
    this.size += piece.length;
    this.pieces.push(piece);
    // A CR at the end may be the first half of the line break, which does not count.
    this.isTooLarge = this.size - (piece.at(-1) === CR ? 1 : 0) > this.limit;
    if (this.isTooLarge) this.pieces.clear();
    return this.isTooLarge;
  }
}
