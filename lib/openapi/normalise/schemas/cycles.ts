import { checkDepth } from '../limits.js';
import type { Writable } from '../values.js';
import {
  branchesOf,
  constrains,
  type Definition,
  type Definitions,
  type Draft,
  type DraftObject,
} from './draft.js';

// A cycle that passes through no property or item sends a validator round for ever, and TypeScript
// refuses it. The usual one is a parent that is a union of children, each of which extends it.

/** The definitions without such cycles, and with a `…Base` for what a parent's children share. */
export function breakCycles(definitions: Definitions): Definitions {
  const groups = cyclicGroupsOf(definitions);
  return withoutCycles(groups.size > 0 ? withBases(definitions, groups) : definitions);
}

/** Inside a cycle, extending a union means extending what the union has beside its branches. */
function withBases(definitions: Definitions, groups: ReadonlyMap<string, number>): Definitions {
  const bases = new Map<string, Draft>();
  for (const [key, { draft }] of definitions) {
    if (groups.has(key) && hasUnion(draft)) bases.set(key, withoutUnions(draft));
  }

  const result = new Map<string, Definition>();

  const rebased = (key: string, draft: Draft): Draft =>
    mapReferences(draft, (target, isBranch) => {
      const base = bases.get(target);
      const isInherited = groups.get(target) === groups.get(key) && (!isBranch || target === key);
      if (base === undefined || !isInherited) return target;
      // A union that lists itself, and has nothing else to say, gains nothing by that branch.
      if (!constrains(base)) return !isBranch;

      return `base:${target}`;
    });

  for (const [key, definition] of definitions) {
    const { name, place, draft } = definition;
    result.set(key, groups.has(key) ? { name, place, draft: rebased(key, draft) } : definition);
    const base = bases.get(key);
    if (base !== undefined)
      result.set(`base:${key}`, { name: `${name}Base`, place, draft: rebased(key, base) });
  }
  return result;
}

/** Cuts each remaining cycle where it closes, and refuses chains past the limit. */
function withoutCycles(definitions: Definitions): Definitions {
  const result = new Map(definitions);
  const heights = new Map<string, number>();
  const open = new Set<string>();

  const heightOf = (draft: Draft): number => {
    if (typeof draft === 'boolean') return 0;
    const own = draft.$ref === undefined ? 0 : (heights.get(draft.$ref) ?? 0) + 1;
    return branchesOf(draft).reduce((most, one) => Math.max(most, heightOf(one) + 1), own);
  };
  const visit = (key: string): void => {
    const definition = definitions.get(key);
    if (!definition || heights.has(key)) return;
    const { place } = definition;
    checkDepth(open.size, place.pointer);
    open.add(key);
    const targets = referencesOf(definition.draft);
    for (const target of targets) if (!open.has(target)) visit(target);
    let { draft } = definition;
    if (targets.some((target) => open.has(target))) {
      place.warn('it is defined by itself, so that reference is taken as any value');
      draft = mapReferences(draft, (target) => open.has(target) || target);
      result.set(key, { ...definition, draft });
    }
    open.delete(key);
    const height = targets.length > 0 ? heightOf(draft) : 0;
    checkDepth(height, place.pointer);
    heights.set(key, height);
  };
  for (const key of definitions.keys()) visit(key);
  return result;
}

/** Tarjan's algorithm: for each definition on a cycle, a number that it shares with the others on it. */
function cyclicGroupsOf(definitions: Definitions): Map<string, number> {
  const groups = new Map<string, number>();
  const indices = new Map<string, number>();
  const stack: string[] = [];

  const visit = (key: string, depth: number): number => {
    const known = indices.get(key);
    if (known !== undefined) return known;
    checkDepth(depth, key);
    const index = stack.push(key) - 1;
    indices.set(key, index);
    const targets = referencesOf(definitions.get(key)?.draft ?? true);
    const lowest = targets.reduce((low, target) => Math.min(low, visit(target, depth + 1)), index);
    if (lowest < index) return lowest;

    const members = stack.splice(index);
    const group = groups.size;
    for (const member of members) {
      indices.set(member, Infinity);
      if (members.length > 1 || targets.includes(key)) groups.set(member, group);
    }
    return Infinity;
  };
  for (const key of definitions.keys()) visit(key, 0);
  return groups;
}

function referencesOf(draft: Draft): string[] {
  if (typeof draft === 'boolean') return [];
  return draft.$ref === undefined ? branchesOf(draft).flatMap(referencesOf) : [draft.$ref];
}

/** Replaces each reference that describes the same value, by another or by a boolean schema. */
function mapReferences(
  draft: Draft,
  replace: (target: string, isBranch: boolean) => string | boolean,
  isBranch = false,
): Draft {
  if (typeof draft === 'boolean') return draft;
  if (draft.$ref !== undefined) {
    const $ref = replace(draft.$ref, isBranch);
    return typeof $ref === 'boolean' ? $ref : { ...draft, $ref };
  }
  const { allOf, anyOf } = draft;
  return {
    ...draft,
    ...(allOf && { allOf: allOf.map((part) => mapReferences(part, replace, isBranch)) }),
    ...(anyOf && { anyOf: anyOf.map((branch) => mapReferences(branch, replace, true)) }),
  };
}

function hasUnion(draft: Draft): boolean {
  if (typeof draft === 'boolean') return false;
  return (draft.anyOf ?? []).some(isReferring) || (draft.allOf ?? []).some(hasUnion);
}

function isReferring(draft: Draft): boolean {
  return referencesOf(draft).length > 0;
}

function withoutUnions(draft: Draft): Draft {
  if (typeof draft === 'boolean') return draft;
  const base: Writable<DraftObject> = { ...draft };
  delete base.discriminator;
  delete base.allOf;
  if (draft.anyOf?.some(isReferring)) delete base.anyOf;
  const parts = (draft.allOf ?? []).map(withoutUnions).filter((part) => constrains(part));
  return parts.length > 0 ? { ...base, allOf: parts } : base;
}
