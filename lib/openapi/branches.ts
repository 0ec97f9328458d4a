import type { Api, Schema, SchemaObject } from './model.js';
import { cached, unique } from './normalise/values.js';

/** One alternative of a schema, as the schemas whose own keywords all apply to it. */
export type Branch = readonly SchemaObject[];

/** A schema with more alternatives than this, or with a longer chain of parts, is not split. */
const MAX_BRANCHES = 2000;
const MAX_DEPTH = 128;

/**
 * Returns a function that splits a schema into its alternatives, through `$ref`, `allOf` and `anyOf`.
 * A schema past the limits is one branch that says nothing, and `onLimit` is called.
 */
export function splitter(
  schemas: Api['schemas'],
  onLimit?: () => void,
): (schema: Schema) => readonly Branch[] {
  const known = new Map<Schema, readonly Branch[]>();
  const unsplit = (): Branch[] => {
    onLimit?.();
    return [[]];
  };
  const split = (schema: Schema, depth: number): readonly Branch[] =>
    cached(known, schema, () => {
      if (typeof schema === 'boolean') return schema ? [[]] : [];
      if (depth > MAX_DEPTH) return unsplit();
      const { $ref, allOf = [], anyOf } = schema;
      const inner = (part: Schema): readonly Branch[] => split(part, depth + 1);
      const target = $ref === undefined ? [] : [schemas.get($ref)?.schema ?? true];
      const factors = [...[...target, ...allOf].map(inner), anyOf?.flatMap(inner) ?? [[]]];
      if (factors.reduce((count, { length }) => count * length, 1) > MAX_BRANCHES) return unsplit();
      return factors.reduce(
        (branches, factor) =>
          branches.flatMap((left) => factor.map((right) => unique([...left, ...right]))),
        [[schema]],
      );
    });
  return (schema) => split(schema, 0);
}

/** The properties of a branch. One that several parts declare must fit all of their schemas. */
export function propertiesOf(branch: Branch): Map<string, Schema> {
  const declared = new Map<string, Schema[]>();
  for (const [name, schema] of branch.flatMap(({ properties = {} }) => Object.entries(properties)))
    cached(declared, name, () => []).push(schema);
  return new Map(
    Array.from(declared, ([name, allOf]) => [
      name,
      allOf.length > 1 ? { allOf } : (allOf[0] ?? true),
    ]),
  );
}

/** The only value besides `null` that a schema's branches allow, if that is a string or a number. */
export function constantOf(branches: readonly Branch[]): string | number | undefined {
  const values = branches.flatMap((branch) => {
    if (branch.some(({ type }) => type === 'null')) return [];
    const [first = [undefined], ...rest] = branch.flatMap((part) => (part.enum ? [part.enum] : []));
    return first.filter((value) => value !== null && rest.every((other) => other.includes(value)));
  });
  const [value, ...others] = unique(values);
  const isConstant =
    others.length === 0 && (typeof value === 'string' || typeof value === 'number');
  return isConstant ? value : undefined;
}
