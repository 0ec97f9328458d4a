/** Of a flow or a callback. */
export const MAX_NAME_LENGTH = 200;

/** A copy of at most `length` characters of a text, and an ellipsis if there were more. */
export function cut(text: string, length: number, rewrite?: (text: string) => string): string {
  // Twice the length, so that `rewrite` sees the whole of what straddles the cut.
  const head = text.slice(0, 2 * length);
  const rewritten = rewrite ? rewrite(head) : head;
  const isWhole = head.length === text.length && rewritten.length <= length;
  const kept = isWhole
    ? rewritten
    : `${rewritten.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`;
  // In V8 a slice keeps its whole source alive, and `text` may be one. Joining makes a new source.
  return ` ${kept}`.slice(1);
}
