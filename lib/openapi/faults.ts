// Finds the faults of a document: the branches of its error schemas that have a constant `code`.
import { addedFieldsOf } from '../faults/internal.js';
import { constantOf, propertiesOf, splitter, type Branch } from './branches.js';
import type { Api, Response, Schema, SchemaObject } from './model.js';
import { unique } from './normalise/values.js';

/** One branch of an error response's schema. */
export interface FaultBranch {
  readonly code: string;
  /** The built-in fault that its class extends, if any. */
  readonly family: string | undefined;
  readonly description: string | undefined;
  /** The properties that become the fault's fields. */
  readonly fields: SchemaObject;
  /** The properties whose names a fault reserves. */
  readonly envelope: SchemaObject;
}

export interface ResponseFaults {
  readonly faults: readonly FaultBranch[];
  /** Whether every branch is a fault, so that a body that stays a `Response` error fits none. */
  readonly isComplete: boolean;
}

/** A handler for one of these codes expects the client's own error, so they get no class. */
const CLIENT_CODES = [
  'Response',
  'Network',
  'Timeout',
  'Aborted',
  'Decode',
  'Request',
  'Unexpected',
];

/** The built-in faults that a server sends, by code, with the members that each adds. */
const FAMILIES: ReadonlyMap<string, readonly string[]> = new Map([
  ['Validation', ['issues', 'fields']],
  ['RateLimit', ['retryAfter']],
  ['Parse', []],
  ['NotFound', []],
  ['Unauthorized', []],
  ['Forbidden', []],
  ['Conflict', []],
  ['BusinessRule', []],
]);

/** Returns the faults of each response that can have a 4xx or 5xx status. */
export function findFaults(
  api: Api,
  warn: (warning: string) => void,
): Map<Response, ResponseFaults> {
  let place = '';
  const split = splitter(api.schemas, () => {
    warn(`${place}: a part of the schema is too large to search for faults.`);
  });

  const isListOfStrings = (schema: Schema = true): boolean =>
    split(schema).some((branch) =>
      branch.some(({ items = true }) =>
        split(items)
          .flat()
          .some(({ type }) => type === 'string'),
      ),
    );
  const isFieldErrors = (schema: Schema = true): boolean =>
    split(schema)
      .flat()
      .some(({ additionalProperties }) => isListOfStrings(additionalProperties));

  const faultOf = (branch: Branch): FaultBranch | undefined => {
    const properties = propertiesOf(branch);
    const constant = constantOf(split(properties.get('code') ?? true));
    const code = String(constant);
    if (constant === undefined || CLIENT_CODES.includes(code)) return undefined;

    const required = unique(['code', ...branch.flatMap((part) => part.required ?? [])]);
    const hasIssues = required.includes('errors') && isFieldErrors(properties.get('errors'));
    const family = FAMILIES.has(code) ? code : hasIssues ? 'Validation' : undefined;
    const taken = ['$type', ...(FAMILIES.get(family ?? '') ?? [])];
    const added = addedFieldsOf(Object.fromEntries(properties));
    const isField = (name: string): boolean => Object.hasOwn(added, name) && !taken.includes(name);
    const objectOf = (keeps: (name: string) => boolean): SchemaObject => ({
      type: 'object',
      properties: Object.fromEntries([...properties].filter(([name]) => keeps(name))),
      required: required.filter(keeps),
    });
    properties.set('code', { enum: [constant] });
    return {
      code,
      family,
      description: branch.find((part) => part.description && part.properties?.code)?.description,
      fields: objectOf(isField),
      envelope: objectOf((name) => !isField(name)),
    };
  };

  const found = new Map<Response, ResponseFaults>();
  for (const { method, path, responses } of api.operations) {
    for (const response of responses) {
      const { status, isSuccess, contents } = response;
      if (isSuccess || !/^[45d]/.test(status)) continue;
      place = `${method} ${path} ${status}`;
      const branches = contents.flatMap(({ kind, schema }) =>
        kind === 'json' ? split(schema) : [],
      );
      const faults = branches.flatMap((branch) => faultOf(branch) ?? []);
      found.set(response, { faults, isComplete: faults.length === branches.length });
    }
  }
  return found;
}
