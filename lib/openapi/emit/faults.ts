import { categoryOfStatus } from '../../client/internal.js';
import { findFaults, type FaultBranch } from '../faults.js';
import type { Api, Operation, Response, Schema } from '../model.js';
import type { TypeNames } from '../naming/types.js';
import { cached, isList, unique } from '../normalise/values.js';
import { outlineOf } from '../schema-graph.js';
import { schemaTable, TYPE_KEYWORDS, withKeywords } from './checked-schemas.js';
import { EMPTY_OBJECT, typeOf, type Scope } from './schema-type.js';
import { schemasImportOf, scopeOf } from './scope.js';
import { block, comment, key, list, literal, quoted } from './text.js';

/** The fault classes of a client, and what `index.ts` says about them. */
export interface Faults {
  /** The text of `faults.ts`. */
  readonly file: string;
  /** The classes in an operation's error type. */
  readonly typesOf: (operation: Operation) => string[];
  /** Whether every body that fits a response's schema becomes a fault. */
  readonly covers: (response: Response) => boolean;
  /** Wraps the expression that calls an operation, so that it returns the faults. */
  readonly wrap: (operation: Operation, call: string) => string;
}

/** The branches that have one code and the same fields share a class. */
interface FaultClass {
  readonly name: string;
  readonly branch: FaultBranch;
  readonly fields: Schema;
  readonly statuses: Set<string>;
  /** Each is keyed by its JSON. */
  readonly envelopes: Map<string, Schema>;
}

/** Returns `undefined` if the document has no faults. */
export function emitFaults(
  api: Api,
  names: TypeNames,
  warn: (warning: string) => void,
): Faults | undefined {
  const found = findFaults(api, warn);
  const table = schemaTable(api, names, (schema) => withKeywords(schema, TYPE_KEYWORDS));
  const classes = new Map<string, FaultClass>();
  const classOf = (branch: FaultBranch, status: string): FaultClass => {
    const [fields, envelope] = [table.write(branch.fields), table.write(branch.envelope)];
    const shared = cached(classes, canonical([branch.code, branch.family, fields]), () => ({
      name: names.claimFault(branch.code),
      branch,
      fields,
      statuses: new Set<string>(),
      envelopes: new Map<string, Schema>(),
    }));
    shared.statuses.add(status);
    shared.envelopes.set(canonical(envelope), envelope);
    return shared;
  };
  const byResponse = new Map(
    Array.from(found, ([response, { faults }]) => [
      response,
      unique(faults.map((branch) => classOf(branch, response.status))),
    ]),
  );
  if (classes.size === 0) return undefined;

  const scope = scopeOf(names, 'schemas.');
  const declarations = Array.from(classes.values(), (one) => declarationOf(one, scope));
  const definitions = table.definitions();
  const imports = [
    'import * as core from "twotrack";',
    'import * as twotrack from "twotrack/client";',
    ...schemasImportOf(scope),
  ];
  const shared =
    Object.keys(definitions).length > 0 ? [`const definitions = ${literal(definitions)};`] : [];

  const typesOf = ({ responses }: Operation): string[] =>
    unique(responses.flatMap((response) => byResponse.get(response) ?? [])).map(qualified);
  return {
    file: `${[imports.join('\n'), ...shared, ...declarations].join('\n\n')}\n`,
    typesOf,
    covers: (response) => found.get(response)?.isComplete === true,
    wrap(operation, call) {
      if (typesOf(operation).length === 0) return call;
      // A status without faults is listed too, because it takes precedence over a range.
      const statuses = operation.responses.flatMap((response) => {
        const candidates = byResponse.get(response)?.toSorted(mostFieldsFirst).map(qualified);
        return candidates ? `${key(response.status)}: ${list('[', candidates, ']')}` : [];
      });
      return list('twotrack.withFaults(', [call, list('{', statuses, '}')], ')');
    },
  };
}

function qualified({ name }: FaultClass): string {
  return `faults.${name}`;
}

/** Of two classes with one code, a body that fits both becomes the one that keeps more of it. */
function mostFieldsFirst(left: FaultClass, right: FaultClass): number {
  return left.branch.code === right.branch.code
    ? fieldCountOf(right) - fieldCountOf(left)
    : left.branch.code < right.branch.code
      ? -1
      : 1;
}

function fieldCountOf({ branch }: FaultClass): number {
  return Object.keys(branch.fields.properties ?? {}).length;
}

/** JSON that does not depend on the order of properties, or of `required`. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (name, member: unknown) => {
    if (isList(member)) return name === 'required' ? member.toSorted() : member;
    if (typeof member !== 'object' || member === null) return member;
    return Object.fromEntries(Object.entries(member).toSorted(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function declarationOf(faultClass: FaultClass, scope: Scope): string {
  const { name, branch, fields, statuses, envelopes } = faultClass;
  const anyOf = [...envelopes.values()];
  const hasReferences = outlineOf({ allOf: [fields, ...anyOf] }).references.length > 0;
  const body = [
    `fields: ${literal(fields)}`,
    `envelope: ${literal(anyOf.length > 1 ? { anyOf } : anyOf[0])}`,
    ...(hasReferences ? ['definitions'] : []),
  ];
  const type = fieldCountOf(faultClass) > 0 ? typeOf([branch.fields], scope) : EMPTY_OBJECT;

  const status = [...statuses].map(Number).find(Number.isInteger);
  const category =
    status !== undefined && statuses.size === 1
      ? quoted(categoryOfStatus(status))
      : '"general" as core.FaultCategory';
  const options = [
    ...(branch.family ? [] : [`category: ${category}`]),
    ...(status === undefined ? [] : [`httpStatus: ${status}`]),
    `fields: twotrack.faultFields<${type}>(${block('{', body, '}', ',')})`,
  ];
  const parent = branch.family ? `core.${branch.family}Error` : 'core.Fault';
  const definition = `${parent}.define(${quoted(branch.code)}, ${block('{', options, '}', ',')})`;
  const documentation = comment([branch.description, `Status: ${[...statuses].join(', ')}`]);
  return `${documentation}export class ${name} extends ${definition} {}`;
}
