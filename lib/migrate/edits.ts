/** Replaces a span of a text; an empty span inserts. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Whether it closes what an earlier edit opened, so that at one place the later ones go first. */
  readonly closes?: boolean;
  /** Where the member's name stands, if the edit holds only for a receiver that becomes ours. */
  readonly member?: number;
}

/** In the order of the text. Edits were made from the outside in. */
export function ordered(edits: readonly Edit[]): Edit[] {
  const rank = ({ start, end, closes }: Edit, index: number): number =>
    closes ? -1 - index : start === end ? index : edits.length;
  return edits
    .map((edit, index) => ({ edit, rank: rank(edit, index) }))
    .sort((one, other) => one.edit.start - other.edit.start || one.rank - other.rank)
    .map(({ edit }) => edit);
}

/** A part of a text, with the ordered edits that lie in it. */
export function applied(text: string, edits: readonly Edit[], from = 0, to = text.length): string {
  let [result, position] = ['', from];
  for (const edit of edits) {
    if (edit.start < position) throw new RangeError(`Two edits overlap at ${edit.start}`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, to);
}

/** Where a position is after the edits. */
export function moved(position: number, edits: readonly Edit[]): number {
  return edits.reduce(
    (sum, { start, end, text }) => (end <= position ? sum + text.length - (end - start) : sum),
    position,
  );
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}
