import { DocumentError } from '../document-error.js';
import { placeInText } from './decode.js';
import { isNode } from './pointer.js';

// What copying a document from a chat or a web page does to it.

const GLUED_KEY = /^[ \t{-]*["']?[\w$/{}.-]+["']?:\u00a0/m;

/** The keys whose values are the author's own words or data. */
const FREE = /^(description|summary|title|examples?|value|default|const|enum|pattern|x-.*)$/;

/** The error for a text that cannot be parsed, if pasting explains it. */
export function explainBroken(text: string, file: string): DocumentError | undefined {
  const fence = /^(```|~~~)/m.exec(text);
  if (fence) {
    const place = placeInText(file, text, fence.index);
    return new DocumentError(
      'The document is in a Markdown code fence. Remove the fence, and any text around it.',
      { place },
    );
  }
  return noBreakSpace(GLUED_KEY.exec(text)?.[0], text, file);
}

/** The error for YAML that parses, but in which a key and its value have become one text. */
export function explainMisread(
  data: unknown,
  text: string,
  file: string,
): DocumentError | undefined {
  if (typeof data === 'string') return explainBroken(text, file);
  return text.includes(':\u00a0') ? noBreakSpace(gluedIn(data, new Set()), text, file) : undefined;
}

function gluedIn(node: unknown, seen: Set<unknown>): string | undefined {
  if (typeof node === 'string') return /^[a-z$][\w$]*:\u00a0/.exec(node)?.[0];
  if (!isNode(node) || seen.has(node)) return undefined;
  seen.add(node);
  for (const [key, member] of Object.entries(node)) {
    const glued = gluedIn(key, seen) ?? (FREE.test(key) ? undefined : gluedIn(member, seen));
    if (glued) return glued;
  }
  return undefined;
}

function noBreakSpace(
  glued: string | undefined,
  text: string,
  file: string,
): DocumentError | undefined {
  if (glued === undefined) return undefined;
  const place = placeInText(file, text, text.indexOf(glued) + glued.length - 1);
  return new DocumentError(
    'A no-break space (U+00A0) stands after a key. Replace it with an ordinary space.',
    { place },
  );
}
