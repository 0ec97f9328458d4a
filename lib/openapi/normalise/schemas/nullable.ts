import type { SchemaObject } from '../../model.js';
import { constrains, split, typesOf } from './draft.js';

export const NULL = { type: 'null' } as const;

/** The schema, allowing `null` as well. */
export function orNull(schema: SchemaObject): SchemaObject {
  if (!constrains(schema)) return schema;
  const { $ref, allOf, anyOf, not, type, enum: values } = schema;
  if (anyOf && !constrains(schema, 'anyOf')) {
    const hasNull = anyOf.some((one) => typeof one === 'object' && one.type === 'null');
    return hasNull ? schema : { ...schema, anyOf: [...anyOf, NULL] };
  }

  const isComposed = [$ref, allOf, anyOf, not].some((keyword) => keyword !== undefined);
  if (isComposed || schema.format === 'binary' || (!type && !values)) {
    const { annotations, constraints } = split(schema);
    return { ...annotations, anyOf: [constraints, NULL] };
  }
  const types = typesOf(schema);
  return {
    ...schema,
    ...(type && !types.includes('null') && { type: [...types, 'null'] }),
    ...(values && !values.includes(null) && { enum: [...values, null] }),
  };
}
