import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import { placeInText } from './decode.js';
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from './limits.js';

/** In YAML, the dash of an item or the key of a member, either of which stands for one value. YAML limits a key's length. */
const ENTRY =
  /-(?=\s) *|(?:"[^"\n]{0,1024}"|'[^'\n]{0,1024}'|[^\s"'[{#|>][^\n#]{0,1024}?):(?=\s) */y;
/** An anchor, a tag or the marker of a document's start. */
const PREFIX = /(?:[&!]\S*|---(?=\s)) */y;
const INDENT = / */y;

/**
 * Counts the values in the texts of one document before they are parsed, because a parser would run
 * out of memory on a text that is far past the limits. It validates nothing, and counts an alias as
 * one value, so `checkLimits` has the last word on a text that passes here.
 */
export class ValueCounter {
  private values = 0;

  /** Adds the values of a JSON or YAML text, unless that would pass a limit. */
  add(text: string, file: string): Result<void, DocumentError> {
    const scan = new Scan(text, MAX_VALUES - this.values);
    scan.readBlocks();
    if (scan.excess === undefined) {
      this.values += scan.values;
      return Result.ok();
    }
    const place = placeInText(file, text, scan.offset);
    return Result.err(new DocumentError(`The document ${scan.excess}.`, { place }));
  }
}

/** One pass over a text, which stops at the first excess. */
class Scan {
  offset = 0;
  values = 1;
  excess: string | undefined;

  constructor(
    private readonly text: string,
    private readonly room: number,
  ) {}

  /** Reads YAML's block style line by line. JSON is one collection in flow style. */
  readBlocks(): void {
    const { text } = this;
    let entryColumn = -1;
    let isInScalar = false;
    while (this.offset < text.length) {
      const lineStart = this.offset;
      this.skip(INDENT);
      // A scalar goes on over the lines that are blank, or indented more than its key or dash.
      isInScalar &&= this.offset - lineStart > entryColumn || text[this.offset] === '\n';
      if (!isInScalar) {
        while (!this.excess) {
          const column = this.offset - lineStart;
          if (this.skip(ENTRY)) {
            entryColumn = column;
            this.countValue();
          } else if (!this.skip(PREFIX)) break;
        }
        const first = text.charAt(this.offset);
        if (first === '[' || first === '{') this.readFlow();
        else if (first === '"' || first === "'") this.skipQuoted(first);
        else isInScalar = !'\n\t#%'.includes(first);
      }
      if (this.excess) return;
      this.skipTo('\n');
      this.offset++;
    }
  }

  private readFlow(): void {
    const { text } = this;
    let depth = 0;
    let previous = ':';
    for (; this.offset < text.length; this.offset++) {
      const character = text.charAt(this.offset);
      if (character <= ' ') continue;
      if (character === '#' && text.charAt(this.offset - 1) <= ' ') {
        this.skipTo('\n');
        continue;
      }
      const startsEntry = previous === ',' || previous === '[' || previous === '{';
      if (character === ']' || character === '}') depth--;
      else if (startsEntry) this.countValue();
      if ((character === '[' || character === '{') && ++depth > MAX_DEPTH) this.excess = TOO_DEEP;
      if (depth === 0 || this.excess) return;
      // Inside a plain scalar, such as `it's`, a quote is an ordinary character.
      if ((character === '"' || character === "'") && (startsEntry || previous === ':'))
        this.skipQuoted(character);
      previous = character;
    }
  }

  /** Moves from an opening quote to its closing quote. */
  private skipQuoted(quote: string): void {
    const { text } = this;
    const escape = quote === '"' ? '\\' : "'";
    for (this.offset++; this.offset < text.length; this.offset++) {
      const character = text[this.offset];
      if (character === escape && (quote === '"' || text[this.offset + 1] === quote)) this.offset++;
      else if (character === quote) return;
    }
  }

  private countValue(): void {
    if (++this.values > this.room) this.excess = TOO_MANY_VALUES;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const isFound = pattern.test(this.text);
    if (isFound) this.offset = pattern.lastIndex;
    return isFound;
  }

  private skipTo(character: string): void {
    const found = this.text.indexOf(character, this.offset);
    this.offset = found < 0 ? this.text.length : found;
  }
}
