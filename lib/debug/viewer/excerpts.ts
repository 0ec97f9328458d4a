import { tryInternal } from '../../core/internal.js';
import { hostProcess } from '../../support/host-process.js';
import { ignore } from '../../support/ignore.js';
import { placesIn, type Excerpt, type Flow, type SourceLocation } from '../flow.js';
import { cut } from '../snapshot/cut.js';

const [LINES_AROUND, MAX_LINE_LENGTH, MAX_FILE_BYTES] = [3, 200, 5_000_000];

/** The lines around every place that the flows name, as far as they can be read. */
export function excerptsOf(flows: readonly Flow[]): Record<string, Excerpt> {
  const entries = [...placesIn(flows)].map(
    ([place, source]) => [place, excerptAt(source)] as const,
  );
  return Object.fromEntries(
    entries.flatMap(([place, excerpt]) => (excerpt ? [[place, excerpt]] : [])),
  );
}

export function excerptAt({ file, line }: SourceLocation): Excerpt | undefined {
  const start = Math.max(1, line - LINES_AROUND);
  const lines = tryInternal(() => textOf(file), ignore)
    .value?.split(/\r\n?|\n/)
    .slice(start - 1, line + LINES_AROUND);
  return lines?.length
    ? { start, lines: lines.map((text) => cut(text, MAX_LINE_LENGTH)) }
    : undefined;
}

function textOf(file: string): string | undefined {
  const files = hostProcess().getBuiltinModule?.('node:fs');
  const stats = files?.statSync(file);
  if (!files || !stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
  const bytes = files.readFileSync(file);
  return new TextDecoder(
    bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8',
  ).decode(bytes);
}
