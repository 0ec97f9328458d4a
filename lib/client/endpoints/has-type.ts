import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { isRecord } from '../../support/is-record.js';

/** The part of JSON Schema that a generated type expresses. */
export type TypeSchema =
  | boolean
  | {
      readonly $ref?: string;
      readonly type?: string | readonly string[];
      readonly enum?: readonly unknown[];
      readonly allOf?: readonly TypeSchema[];
      readonly anyOf?: readonly TypeSchema[];
      readonly properties?: Readonly<Record<string, TypeSchema>>;
      readonly required?: readonly string[];
      readonly patternProperties?: Readonly<Record<string, TypeSchema>>;
      readonly additionalProperties?: TypeSchema;
      readonly prefixItems?: readonly TypeSchema[];
      readonly items?: TypeSchema;
      readonly minItems?: number;
    };

/** The start of every `$ref` in generated schemas. The rest is a key of their definitions. */
export const DEFINITIONS = '#/$defs/';

/**
 * Whether a JSON value has the type that is generated for a schema. Faults are recognised by this
 * check, so that they need no validator. A value that is too deep for the stack has no type.
 */
export function hasType(
  root: unknown,
  rootSchema: TypeSchema,
  definitions: Readonly<Record<string, TypeSchema>> = {},
): boolean {
  // Without these verdicts, a recursive union would take exponential time.
  const verdicts = new Map<string, Map<unknown, boolean>>();
  const fitsReference = (value: unknown, reference: string): boolean => {
    const known = verdicts.get(reference) ?? new Map<unknown, boolean>();
    verdicts.set(reference, known);
    const verdict =
      known.get(value) ?? fits(value, definitions[reference.slice(DEFINITIONS.length)]);
    known.set(value, verdict);
    return verdict;
  };
  const fits = (value: unknown, schema: TypeSchema = true): boolean => {
    if (typeof schema === 'boolean') return schema;
    const { $ref, type, enum: values, allOf = [], anyOf = [true], minItems = 0 } = schema;
    if (type && ![type].flat().some((name) => isOfType(value, name))) return false;
    if (values && !values.some((allowed) => isEqual(value, allowed))) return false;
    if ($ref && !fitsReference(value, $ref)) return false;
    if (!allOf.every((part) => fits(value, part))) return false;
    if (!anyOf.some((branch) => fits(value, branch))) return false;
    if (Array.isArray(value)) {
      const { prefixItems = [], items } = schema;
      return (
        value.length >= minItems && value.every((item, at) => fits(item, prefixItems[at] ?? items))
      );
    }
    if (!isRecord(value)) return true;

    const { properties = {}, required = [], patternProperties = {}, additionalProperties } = schema;
    const schemaAt = (name: string): TypeSchema | undefined =>
      Object.hasOwn(properties, name)
        ? properties[name]
        : (Object.entries(patternProperties).find(([key]) => RegExp(key, 'u').test(name))?.[1] ??
          additionalProperties);
    return (
      required.every((name) => Object.hasOwn(value, name)) &&
      Object.entries(value).every(([name, member]) => fits(member, schemaAt(name)))
    );
  };
  return tryInternal(() => fits(root, rootSchema), ignore).value === true;
}

function isOfType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value);
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

function isEqual(left: unknown, right: unknown): boolean {
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right)
    return left === right;
  const members = new Map(Object.entries(right));
  return (
    Array.isArray(left) === Array.isArray(right) &&
    Object.keys(left).length === members.size &&
    Object.entries(left).every(([name, member]) => isEqual(member, members.get(name)))
  );
}
