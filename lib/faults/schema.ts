// The run-time side of a fault class that is defined with `fields`.
import { defineHidden } from '../support/define-hidden.js';
import { hasMethod, propertyOf } from '../support/property.js';
import type { StandardSchema } from '../support/standard-schema.js';
import type { Fault } from './fault.js';
import { RESERVED } from './reserved.js';
import type { SchemaFaultOptions } from './schema-types.js';

/** The static that holds a class's `FieldsDefinition`. Every copy of the package shares the key. */
const FIELDS = Symbol.for('twotrack.fields');

type Fields = Readonly<Record<string, unknown>>;

/** The part of a definition that concerns a class's fields. */
export interface FieldsDefinition {
  readonly fields?: StandardSchema | undefined;
  readonly message?: ((fields: never) => string) | undefined;
}

function fieldsDefinitionOf(faultClass: unknown): FieldsDefinition | undefined {
  // Cast: only `subclassOf` sets this static.
  return propertyOf(faultClass, FIELDS) as FieldsDefinition | undefined;
}

/** Returns the schema that a fault class or its family was defined with, if any. */
export function schemaOf(faultClass: unknown): StandardSchema | undefined {
  return fieldsDefinitionOf(faultClass)?.fields;
}

/** Creates the class that `define` returns. The first class of a family with `fields` gets their constructor. */
export function subclassOf(parent: typeof Fault, definition: FieldsDefinition): typeof Fault {
  const inherited = fieldsDefinitionOf(parent);
  const { fields = inherited?.fields, message = inherited?.message } = definition;
  if (fields === undefined) return class extends parent {};
  if (!hasMethod(propertyOf(fields, '~standard'), 'validate')) {
    throw new TypeError('Expected fields to be a Standard Schema, such as z.object({ … })');
  }
  if (message !== undefined && typeof message !== 'function') {
    throw new TypeError('Expected message to be a function of the fields');
  }
  const subclass = inherited ? class extends parent {} : takingFields(parent);
  defineHidden(subclass, { [FIELDS]: { fields, message } });
  return subclass;
}

function takingFields(parent: typeof Fault): typeof Fault {
  // Cast: `SchemaFaultClass` gives users the type of this constructor.
  return class extends parent {
    constructor(fields: Fields = {}, options?: SchemaFaultOptions) {
      // Cast: the definition's signature typed `message` by the schema.
      super(
        options?.message ?? fieldsDefinitionOf(new.target)?.message?.(fields as never),
        options,
      );
      // The argument may have more properties than its type, and none may replace a fault's member.
      for (const name of Object.keys(fields)) {
        // Cast: the fields are known only to the schema.
        if (!(name in this || RESERVED.has(name)))
          (this as Record<string, unknown>)[name] = fields[name];
      }
    }
  } as typeof Fault;
}
