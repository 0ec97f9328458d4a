import type { Framing } from './framing.js';
import { Lines, TOO_LARGE } from './lines.js';

const RECORD_SEPARATOR = '\x1e';

/**
 * Splits a JSON text sequence (RFC 7464) into its records. A record may span lines. It is complete
 * at the line that closes its brackets, so a live stream's item does not wait for the next one.
 */
export class SequenceFraming implements Framing {
  private readonly lines: Lines;
  private text = '';
  /** The size in bytes of the current record's lines. Past the limit, the record is skipped. */
  private size = 0;
  private depth = 0;

  constructor(private readonly limit: number) {
    this.lines = new Lines(limit, false);
  }

  *push(chunk: Uint8Array | undefined): Generator<string | typeof TOO_LARGE> {
    for (const line of chunk ? this.lines.push(chunk) : [this.lines.take()]) {
      if (!line) continue;
      const { text, size } = line === TOO_LARGE ? { text: RECORD_SEPARATOR, size: Infinity } : line;
      for (const [index, piece] of text.split(RECORD_SEPARATOR).entries()) {
        if (index > 0) yield* this.take(false);
        if (this.size > this.limit || (index === 0 && piece === '')) continue;
        if ((this.size += size) > this.limit) {
          this.text = '';
          yield TOO_LARGE;
        } else {
          this.text += `${piece}\n`;
          this.depth += depthOf(piece);
        }
      }
      if (chunk && this.depth <= 0 && this.size <= this.limit) yield* this.take(true);
    }
    if (!chunk) yield* this.take(false);
  }

  private take(hasLineBreak: boolean): string[] {
    const text = this.text.trim();
    this.text = '';
    this.size = this.depth = 0;
    // A number without its line break may have lost digits. With the separator, it fails to parse.
    if (!hasLineBreak && /^[-\d]/.test(text)) return [RECORD_SEPARATOR + text];
    return text ? [text] : [];
  }
}

/** Returns how many more brackets a line of JSON opens than it closes. */
function depthOf(line: string): number {
  const outsideStrings = line.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  return (
    outsideStrings.replace(/[^[{]+/g, '').length - outsideStrings.replace(/[^\]}]+/g, '').length
  );
}
