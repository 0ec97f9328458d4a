import { mapValues } from '../../mcp/internal.js';
import { constantOf, propertiesOf, splitter } from '../branches.js';
import { ANNOTATIONS, type Api, type Operation, type Schema, type SchemaObject } from '../model.js';
import type { TypeNames } from '../naming/types.js';
import { unique } from '../normalise/values.js';
import { outlineOf } from '../schema-graph.js';
import { itemSchemasOf, offersOf, schemasUnder } from '../wire.js';
import { schemaTable } from './checked-schemas.js';
import { block, compactLiteral, key, quoted } from './text.js';

/** The optional peer that generated code validates with. */
export const VALIDATOR = '@cfworker/json-schema';

/**
 * `format` is an annotation in JSON Schema 2020-12. `maxProperties` would refuse unknown properties,
 * and the validator takes quadratic time for `uniqueItems`.
 */
const UNCHECKED = [...ANNOTATIONS, 'format', 'maxProperties', 'uniqueItems'];

/** Returns the text of `validation.ts`, which has the schemas of every success. */
export function emitValidation(api: Api, names: TypeNames): string {
  const guarded = guardsFor(api);
  const table = schemaTable(
    api,
    names,
    ({ not, ...own }) => ({
      ...Object.fromEntries(Object.entries(own).filter(([name]) => !UNCHECKED.includes(name))),
      // As for MCP tools, a negation that refers to another schema is left out.
      ...(not !== undefined && outlineOf(not).references.length === 0 && { not }),
    }),
    guarded,
  );
  const write = (schemas: readonly Schema[]): Schema => {
    const [first = true, second] = schemas;
    const written = table.write(second === undefined ? first : { anyOf: schemas });
    return typeof written === 'object' && Object.keys(written).length === 0 ? true : written;
  };

  const endpoints = api.operations.flatMap((operation) => {
    const schemas = endpointSchemasOf(operation, write);
    return schemas
      ? `${quoted(`${operation.method} ${operation.path}`)}: ${compactLiteral(schemas)}`
      : [];
  });
  const definitions = Object.entries(table.definitions()).map(
    ([name, schema]) => `${key(name)}: ${compactLiteral(schema)}`,
  );
  const members = Object.entries({ endpoints, definitions }).map(
    ([name, entries]) => `${name}: ${entries.length > 0 ? block('{', entries, '}', ',') : '{}'}`,
  );
  return `// This file needs: npm install ${VALIDATOR}@4
import { validate } from "${VALIDATOR}";
import * as twotrack from "twotrack/client";

export const validator: twotrack.Validator = twotrack.createValidator(validate, ${block('{', members, '}', ',')});
`;
}

/** Returns `undefined` if the operation's successes may be anything. */
function endpointSchemasOf(
  { responses }: Operation,
  write: (schemas: readonly Schema[]) => Schema,
): object | undefined {
  const successes = responses.filter(({ isSuccess }) => isSuccess);
  const offers = successes.flatMap(offersOf);
  if (offers.length === 0) return undefined;
  const statusesUnder = (mediaType?: string): object =>
    Object.fromEntries(successes.map((one) => [one.status, write(schemasUnder(one, mediaType))]));
  const mediaTypes = unique(offers.map(({ mediaType }) => mediaType));
  const items = { events: itemSchemasOf(offers, 'events'), lines: itemSchemasOf(offers, 'lines') };
  return {
    statuses: statusesUnder(),
    accept:
      mediaTypes.length > 1
        ? Object.fromEntries(mediaTypes.map((type) => [type, statusesUnder(type)]))
        : undefined,
    ...mapValues(items, (schemas) => (schemas?.length ? write(schemas) : undefined)),
  };
}

/**
 * Returns a function that puts a test of its constant properties before a union's branch. The
 * validator tries every branch in full, which for a recursive union takes exponential time.
 */
function guardsFor({ schemas }: Api): (branch: Schema, written: Schema) => unknown {
  const split = splitter(schemas);
  return (branch, written) => {
    const [only, other] = split(branch);
    if (!only || other) return written;
    const constants = [...propertiesOf(only)].flatMap(
      ([name, schema]): [string, SchemaObject][] => {
        const value = constantOf(split(schema));
        return value === undefined ? [] : [[name, { enum: [value, null] }]];
      },
    );
    const guard = { properties: Object.fromEntries(constants) };
    return constants.length > 0 ? { if: guard, then: written, else: guard } : written;
  };
}
