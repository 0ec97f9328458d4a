/** A Markdown table, padded so that it also reads well in a terminal. Figures are aligned right. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const columns = header.map((title, index) => {
    const cells = rows.map((row) => row[index] ?? '');
    const width = Math.max(3, title.length, ...cells.map((cell) => cell.length));
    return cells.every((cell) => /^[\d–-]/.test(cell))
      ? [title, `${'-'.repeat(width - 1)}:`, ...cells].map((cell) => cell.padStart(width))
      : [title, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  return Array.from(
    { length: rows.length + 2 },
    (_, line) => `| ${columns.map((column) => column[line]).join(' | ')} |`,
  ).join('\n');
}

/** A figure to three significant digits, which is as much as a benchmark can tell. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** Whether a figure keeps to its upper limit. */
export function verdict(value: number, limit: number): string {
  return value <= limit ? 'met' : '**missed**';
}

/** What was held to which limit, and its verdict. */
export type Target = readonly [what: string, limit: number, verdict: string];

export function targetTable(bound: 'At most' | 'At least', targets: readonly Target[]): string {
  return table(
    ['Target', bound, 'Verdict'],
    targets.map((target) => target.map(String)),
  );
}
