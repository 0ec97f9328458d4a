import { checkDepth } from '../limits.js';
import type { Place } from '../place.js';
import type { Writable } from '../values.js';
import type { Definitions, Draft, DraftObject } from './draft.js';

/**
 * `additionalProperties: false` sees only the properties beside it, so a part that has it refuses
 * those of the other parts. Many generators write that and mean an extension: such a part is opened.
 */
export function openExtended(combination: Draft, place: Place, definitions: Definitions): void {
  const parts = new Set<Writable<DraftObject>>();
  const gather = (draft: Draft | undefined, depth: number): void => {
    if (typeof draft !== 'object' || parts.has(draft)) return;
    checkDepth(depth, place.pointer);
    parts.add(draft);
    if (draft.$ref !== undefined) gather(definitions.get(draft.$ref)?.draft, depth + 1);
    for (const part of draft.allOf ?? []) gather(part, depth + 1);
  };
  gather(combination, 0);

  const closed = [...parts].filter((part) => part.additionalProperties === false);
  if (closed.length === 0) return;
  const names = new Set([...parts].flatMap(({ properties = {} }) => Object.keys(properties)));
  for (const part of closed) {
    if (Object.keys(part.properties ?? {}).length === names.size) continue;
    delete part.additionalProperties;
    place.warn('it extends a schema that allows no other properties, which now allows them');
  }
}
