import { cached } from '../values.js';
import { branchesOf, elementsOf, fieldsOf, type Draft } from './draft.js';
import type { Outlines } from './outlines.js';

/** The definitions that reach a `readOnly` or `writeOnly` property, however far away. */
export function reachingOneWay(outlines: Outlines): Set<string> {
  const found = new Set<string>();
  const users = new Map<string, string[]>();
  const isOneWay = (draft: Draft): boolean =>
    outlines.isMarked(draft, 'readOnly') || outlines.isMarked(draft, 'writeOnly');
  const visit = (key: string, draft: Draft): void => {
    if (typeof draft === 'boolean') return;
    if (draft.$ref !== undefined) cached(users, draft.$ref, () => []).push(key);
    else if (draft.properties && Object.values(draft.properties).some(isOneWay)) found.add(key);
    else {
      for (const branch of branchesOf(draft)) visit(key, branch);
      for (const field of fieldsOf(draft)) visit(key, field);
      for (const element of elementsOf(draft)) visit(key, element);
    }
  };
  for (const [key, { draft }] of outlines.definitions) visit(key, draft);
  // The loop also visits what it adds.
  for (const key of found) for (const user of users.get(key) ?? []) found.add(user);
  return found;
}

/** The definitions that the given schemas reach, however far away. */
export function reachedFrom(starts: readonly Draft[], outlines: Outlines): Set<string> {
  const found = new Set<string>();
  const visit = (draft: Draft): void => {
    if (typeof draft === 'boolean') return;
    if (draft.$ref !== undefined) found.add(draft.$ref);
    else
      for (const inner of [...branchesOf(draft), ...fieldsOf(draft), ...elementsOf(draft)])
        visit(inner);
  };
  starts.forEach(visit);
  // The loop also visits what it adds.
  for (const key of found) visit(outlines.target(key));
  return found;
}
