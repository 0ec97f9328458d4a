/**
 * The pattern as the `u` flag accepts it, or nothing if it has no such spelling. The flag forbids
 * needless escapes, lone braces and brackets, and a range that starts or ends at a class like `\w`.
 */
export function unicodePattern(pattern: string): string | undefined {
  if (compiles(pattern)) return pattern;
  // In other dialects these are POSIX classes and intersections, which would change their meaning.
  if (/\[:\w+:\]|&&/.test(pattern)) return undefined;
  // There, too, a `]` that comes first is a member of its class, and does not close it.
  if (pattern.match(TOKEN)?.some((token) => /^\[\^?\]?$/.test(token))) return undefined;
  const repaired = pattern.replace(TOKEN, (token) => {
    if (token.length === 1) return `\\${token}`;
    if (!token.startsWith('[')) return token.replace(ESCAPE, plainEscape);
    return token.replace(/\\[dsw]-+|-(?=\\[dsw])|\\./gis, (piece) =>
      /^(\\[dsw])?-+$/i.test(piece)
        ? piece.replaceAll('-', '\\-')
        : piece.replace(ESCAPE, plainEscape),
    );
  });
  return compiles(repaired) ? repaired : undefined;
}

/** An escape, a class, a quantifier, or a brace or bracket that belongs to none of them. */
const TOKEN = /\\[pPu]\{[\w=]*\}|\\.|\[(?:\\.|[^\\\]])*\]?|\{\d*(?:,\d*)?\}|[{}\]]/gs;

/** An escaped character that is neither a letter, a digit nor syntax. */
const ESCAPE = /^\\([^a-zA-Z\d^$\\.*+?()[\]{}|/])$/;

function plainEscape(_escape: string, character: string): string {
  return character === '-' ? '\\x2d' : character;
}

function compiles(pattern: string): boolean {
  try {
    new RegExp(pattern, 'u');
    return true;
  } catch {
    return false;
  }
}
