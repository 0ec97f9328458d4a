import { tryInternal } from '../../core/internal.js';
import { hostProcess } from '../../support/host-process.js';
import { ignore } from '../../support/ignore.js';
import type { Excerpt, Flow, SourceLocation } from '../flow.js';
import { cut } from '../snapshot/cut.js';
import { placesIn } from './places.js';

const [LINES_AROUND, MAX_LINE_LENGTH, MAX_FILE_BYTES] = [3, 200, 5_000_000];

/** A source file as it was when it was read. */
export interface SourceFile {
  readonly lines: readonly string[];
  /** When the file was last changed, in milliseconds since 1970. */
  readonly modified: number;
}

/** Reads the lines around every place that the flows name. Unreadable files are left out. */
export function excerptsOf(flows: readonly Flow[]): Record<string, Excerpt> {
  const excerpts: Record<string, Excerpt> = {};
  for (const [key, source] of placesIn(flows)) {
    const excerpt = excerptAt(source);
    if (excerpt) excerpts[key] = excerpt;
  }
  return excerpts;
}

/** Reads the lines around a place from the file as it is now. */
export function excerptAt({ file, line }: SourceLocation): Excerpt | undefined {
  return excerptIn(readSource(file), line);
}

export function excerptIn(file: SourceFile | undefined, line: number): Excerpt | undefined {
  const start = Math.max(1, line - LINES_AROUND);
  const lines = file?.lines.slice(start - 1, line + LINES_AROUND);
  return lines?.length
    ? { start, lines: lines.map((text) => cut(text, MAX_LINE_LENGTH)) }
    : undefined;
}

/** Returns `undefined` if the file is missing, unreadable or too large. */
export function readSource(file: string): SourceFile | undefined {
  return tryInternal(() => {
    const files = hostProcess().getBuiltinModule?.('node:fs');
    const stats = files?.statSync(file);
    if (!files || !stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    const bytes = files.readFileSync(file);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    return { lines, modified: stats.mtimeMs };
  }, ignore).value;
}
