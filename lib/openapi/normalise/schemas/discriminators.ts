import { tokensOf } from '../place.js';
import { typesOf, type Discriminator, type Draft, type DraftObject } from './draft.js';
import type { Outlines } from './outlines.js';

/** The branches of a union, each joined with the values that select it, unless it has its own. */
export function taggedBranches(
  union: DraftObject,
  discriminator: Discriminator,
  outlines: Outlines,
): Draft[] {
  const { property, fallback } = discriminator;
  const branches = union.anyOf ?? [];
  const assigned = branches.map((branch) => assignedTo(branch, union, discriminator, outlines));
  const everyValue = new Set(assigned.flat());

  return branches.map((branch, index) => {
    const values = new Set(assigned[index]);
    const isFallback = fallback !== undefined && pointerOf(branch, outlines) === fallback;
    if (isFallback || !canBeTagged(branch, property, outlines)) return branch;
    const own = declaredIn(branch, property, outlines, new Set());
    // An enum that also lists other branches' values is the family's, not the branch's own.
    if (own && !own.some((value) => everyValue.has(value) && !values.has(value)))
      return outlines.requires(union, property) &&
        !outlines.requires(branch, property) &&
        outlines.of(branch).properties.has(property)
        ? tagged(branch, property, own)
        : branch;
    const declared = own ?? listedBy(outlines.of(union).properties.get(property) ?? [], outlines);
    const tags = declared ? declared.filter((value) => values.has(value)) : [...values];
    return tags.length > 0 ? tagged(branch, property, tags) : branch;
  });
}

/** The discriminator of the parent that all the branches of a union extend, if there is one. */
export function inheritedDiscriminator(
  { anyOf = [] }: DraftObject,
  outlines: Outlines,
): Discriminator | undefined {
  const [first = [], ...others] = anyOf.map((branch) => outlines.discriminatorsAbove(branch));
  return first.find((one) => others.every((inherited) => inherited.includes(one)));
}

function tagged(branch: Draft, property: string, tags: readonly unknown[]): Draft {
  return { allOf: [branch, { properties: { [property]: { enum: tags } }, required: [property] }] };
}

/** The mapping's keys for a branch, else its name; as numbers or booleans if the property is one. */
function assignedTo(
  branch: Draft,
  union: DraftObject,
  { property, values }: Discriminator,
  outlines: Outlines,
): unknown[] {
  const pointer = pointerOf(branch, outlines);
  if (pointer === undefined) return [];
  const tokens = tokensOf(pointer);
  const isComponent = /^#\/(components\/schemas|definitions)\/[^/]+$/.test(pointer);
  const isNested = outlines
    .of(branch)
    .parts.some((part) => part.discriminator?.property === property);
  const texts = values.get(pointer) ?? (isComponent && !isNested ? tokens.slice(-1) : []);

  const types = [branch, union]
    .flatMap((owner) => outlines.of(owner).properties.get(property) ?? [])
    .flatMap((declaration) => outlines.of(declaration).parts.flatMap(typesOf));
  if (types.length === 0 || types.includes('string')) return [...texts];
  return texts.flatMap((text): unknown[] => {
    if (types.includes('boolean')) return /^(true|false)$/.test(text) ? [text === 'true'] : [];
    return /^-?\d{1,15}(\.\d+)?$/.test(text) ? [Number(text)] : [];
  });
}

function pointerOf(branch: Draft, { definitions }: Outlines): string | undefined {
  const key = typeof branch === 'object' ? branch.$ref : undefined;
  return key === undefined ? undefined : definitions.get(key)?.place.pointer;
}

/** Only an object can, and only one that has room for the property. */
function canBeTagged(branch: Draft, property: string, outlines: Outlines): boolean {
  return outlines
    .of(branch)
    .parts.every(
      (part) =>
        (part.type === undefined || typesOf(part).includes('object')) &&
        (part.additionalProperties !== false || Object.hasOwn(part.properties ?? {}, property)),
    );
}

/** The values that a schema, or the branches of its own union, allow for a property. */
function declaredIn(
  draft: Draft,
  property: string,
  outlines: Outlines,
  visited: Set<Draft>,
): unknown[] | undefined {
  const { parts, properties } = outlines.of(draft);
  const listed = listedBy(properties.get(property) ?? [], outlines);
  if (listed) return listed;
  const nested = unvisitedBranches(parts, visited).flatMap(
    (branch) => declaredIn(branch, property, outlines, visited) ?? [],
  );
  return nested.length > 0 ? nested : undefined;
}

/** The values that all of a property's declarations list, if any of them lists some. */
function listedBy(
  declarations: readonly Draft[],
  outlines: Outlines,
  visited = new Set<Draft>(),
): unknown[] | undefined {
  const parts = declarations.flatMap((declaration) => outlines.of(declaration).parts);
  const [first, ...others] = parts.flatMap((part) => (part.enum ? [part.enum] : []));
  if (first) return first.filter((value) => others.every((other) => other.includes(value)));
  const nested = unvisitedBranches(parts, visited).flatMap(
    (branch) => listedBy([branch], outlines, visited) ?? [],
  );
  return nested.length > 0 ? nested : undefined;
}

function unvisitedBranches(parts: readonly DraftObject[], visited: Set<Draft>): Draft[] {
  return parts
    .filter((part) => !visited.has(part) && visited.add(part))
    .flatMap(({ anyOf = [] }) => anyOf);
}
