import { mapValues } from '../mcp/internal.js';
import type { Api, Schema, SchemaObject } from './model.js';

/** What a schema weighs and refers to, without following a reference. */
export interface Outline {
  /** Its bytes as JSON. */
  readonly size: number;
  /** One for each use. */
  readonly references: readonly string[];
}

/** A copy of a schema with each schema directly inside it changed. */
export function mapChildren(
  schema: SchemaObject,
  change: (child: Schema) => unknown,
): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...schema };
  for (const key of ['items', 'additionalProperties', 'not'] as const)
    if (schema[key] !== undefined) copy[key] = change(schema[key]);
  for (const key of ['allOf', 'anyOf', 'prefixItems'] as const)
    if (schema[key]) copy[key] = schema[key].map(change);
  for (const key of ['properties', 'patternProperties'] as const)
    if (schema[key]) copy[key] = mapValues(schema[key], change);
  return copy;
}

export function outlineOf(schema: Schema): Outline {
  const references: string[] = [];
  const visit = (inner: Schema): void => {
    if (typeof inner === 'boolean') return;
    if (inner.$ref !== undefined) references.push(inner.$ref);
    mapChildren(inner, visit);
  };
  visit(schema);
  return { size: Buffer.byteLength(JSON.stringify(schema)), references };
}

/** The outlines of an API's named schemas, each made once, and only when asked for. */
export function outlinesOf({ schemas }: Api): (reference: string) => Outline {
  const known = new Map<string, Outline>();
  return (reference) => {
    const outline = known.get(reference) ?? outlineOf(schemas.get(reference)?.schema ?? true);
    known.set(reference, outline);
    return outline;
  };
}
