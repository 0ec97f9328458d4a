import { isRecord } from '../../support/is-record.js';
import { MAX_DEPTH } from './limits.js';
import type { Place } from './place.js';
import { isBinary } from './schemas/keywords.js';
import { isList, unique } from './values.js';

// What can be told of a schema where it stands, before it is read.

/** What a schema says the whole content is. */
export type Shape = 'unstated' | 'bytes' | 'string' | 'other';

export function shapeOf(start: Place): Shape {
  const visited = new Set<unknown>();
  let schema: Place | undefined = start;
  while (schema && isRecord(schema.value) && !visited.has(schema.value)) {
    const { $ref, type, allOf } = schema.value;
    if (isBinary(schema.value)) return 'bytes';
    if (type !== undefined) return [type].flat().includes('string') ? 'string' : 'other';
    if (Object.keys(schema.value).length === 0) return 'unstated';
    visited.add(schema.value);
    if (typeof $ref === 'string') schema = schema.find($ref);
    else schema = allOf === undefined ? undefined : schema.child('allOf').child('0');
  }
  return visited.size > 0 ? 'other' : 'unstated';
}

/** The schemas that describe the same value: this one, its target, its parts and its branches. */
export function partsOf(start: Place): Place[] {
  const parts = new Map([[start.value, start]]);
  // The loop also visits what it adds.
  for (const part of parts.values())
    for (const one of [...joinedBy(part), ...branchesOf(part)])
      if (!parts.has(one.value)) parts.set(one.value, one);
  return [...parts.values()].filter(({ value }) => isRecord(value));
}

/**
 * The alternatives that a schema's unions allow, each as the schemas that describe it together.
 * Unions that stand side by side are listed one after the other, and are not multiplied out.
 */
export function alternativesOf(start: Place): Place[][] {
  const alternatives: Place[][] = [];
  const pending = new Map<unknown, [Place, Place[]]>([[start.value, [start, []]]]);
  // Both loops also visit what they add.
  for (const [schema, above] of pending.values()) {
    const own = new Map([[schema.value, schema]]);
    for (const part of own.values())
      for (const one of joinedBy(part)) if (!own.has(one.value)) own.set(one.value, one);
    const parts = [...above, ...own.values()];
    const branches = [...own.values()]
      .flatMap(branchesOf)
      .filter(({ value }) => !pending.has(value));
    for (const branch of branches) pending.set(branch.value, [branch, parts]);
    if (branches.length === 0) alternatives.push(parts);
  }
  return alternatives;
}

/** Each declaration of a property, in any part or branch. */
export function declarationsOf(schema: Place, name: string): Place[] {
  return partsOf(schema)
    .map((part) => part.child('properties').child(name))
    .filter(({ exists }) => exists);
}

/** Whether a field of an object is a file, or a list of them. */
export function hasFiles(schema: Place): boolean {
  const isFile = (field: Place): boolean =>
    partsOf(field).some(({ value }) => isRecord(value) && isBinary(value));
  return partsOf(schema)
    .map((part) => part.child('properties'))
    .flatMap((properties) => (isRecord(properties.value) ? properties.entries() : []))
    .some(
      ([, field]) => isFile(field) || partsOf(field).some((part) => isFile(part.child('items'))),
    );
}

/** The types of JSON that a schema allows, unless it allows any. An integer counts as a number. */
export function jsonTypesOf(
  schema: Place,
  known = new Map<unknown, string[] | undefined>(),
  depth = 0,
): string[] | undefined {
  const { value } = schema;
  if (!isRecord(value) || known.has(value) || depth > MAX_DEPTH) return known.get(value);
  // A parent that is met again, through its children, adds nothing.
  known.set(value, []);
  const of = (part: Place): string[] | undefined => jsonTypesOf(part, known, depth + 1);
  const ofBranches = (): string[] | undefined => {
    const branches = branchesOf(schema).map(of);
    return branches.length > 0 && branches.every(Boolean)
      ? branches.flatMap((types) => types ?? [])
      : undefined;
  };
  const found =
    ownTypesOf(value) ??
    joinedBy(schema)
      .map(of)
      .find((types) => types?.length) ??
    ofBranches();
  const types =
    found &&
    unique(schema.flag('nullable') || schema.flag('x-nullable') ? [...found, 'null'] : found);
  known.set(value, types);
  return types;
}

function ownTypesOf(schema: Readonly<Record<string, unknown>>): string[] | undefined {
  if (schema.type != null)
    return [schema.type]
      .flat()
      .map((type: unknown) => String(type).toLowerCase().replace('integer', 'number'));
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (isList(values))
    return values.map((one) => (one === null ? 'null' : isList(one) ? 'array' : typeof one));
  if (schema.items ?? schema.prefixItems) return ['array'];
  return (schema.properties ??
    schema.required ??
    schema.additionalProperties ??
    schema.patternProperties)
    ? ['object']
    : undefined;
}

function joinedBy(schema: Place): Place[] {
  const reference = schema.child('$ref').value;
  const target = typeof reference === 'string' ? schema.find(reference) : undefined;
  return [...(target ? [target] : []), ...listAt(schema, 'allOf')];
}

function branchesOf(schema: Place): Place[] {
  return [...listAt(schema, 'oneOf'), ...listAt(schema, 'anyOf')];
}

function listAt(schema: Place, key: string): Place[] {
  const list = schema.child(key);
  return isList(list.value) ? list.items() : [];
}
