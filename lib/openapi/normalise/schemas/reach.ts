import { cached } from '../values.js';
import { branchesOf, elementsOf, fieldsOf, type Draft, type DraftObject } from './draft.js';
import type { Outlines } from './outlines.js';

/** Which definitions look different in some view, and so need a schema of their own for it. */
export interface Reach {
  /** They reach a `readOnly` or `writeOnly` property. */
  readonly access: ReadonlySet<string>;
  /** They are bytes, or a list of bytes. */
  readonly part: ReadonlySet<string>;
  /** They have such a property. */
  readonly parts: ReadonlySet<string>;
}

export function reachOf(outlines: Outlines): Reach {
  const isOneWay = (draft: Draft): boolean =>
    outlines.isMarked(draft, 'readOnly') || outlines.isMarked(draft, 'writeOnly');
  const access = reaching(
    outlines,
    (draft) => [...branchesOf(draft), ...fieldsOf(draft), ...elementsOf(draft)],
    ({ properties }) => properties !== undefined && Object.values(properties).some(isOneWay),
  );

  const insidePart = (draft: DraftObject): Draft[] => [...branchesOf(draft), ...elementsOf(draft)];
  const part = reaching(outlines, insidePart, ({ format }) => format === 'binary');
  const hasBytes = (draft: Draft): boolean =>
    typeof draft === 'object' &&
    (draft.format === 'binary' || part.has(draft.$ref ?? '') || insidePart(draft).some(hasBytes));
  const parts = reaching(outlines, branchesOf, (draft) => fieldsOf(draft).some(hasBytes));
  return { access, part, parts };
}

/** The definitions from which steps and references lead to a schema that is sought. */
function reaching(
  { definitions }: Outlines,
  stepsFrom: (draft: DraftObject) => Draft[],
  isSought: (draft: DraftObject) => boolean,
): Set<string> {
  const found = new Set<string>();
  const users = new Map<string, string[]>();
  const visit = (key: string, draft: Draft): void => {
    if (typeof draft === 'boolean') return;
    if (draft.$ref !== undefined) cached(users, draft.$ref, () => []).push(key);
    else if (isSought(draft)) found.add(key);
    else for (const next of stepsFrom(draft)) visit(key, next);
  };
  for (const [key, { draft }] of definitions) visit(key, draft);
  // The loop also visits what it adds.
  for (const key of found) for (const user of users.get(key) ?? []) found.add(user);
  return found;
}
