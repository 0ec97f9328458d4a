import type { Operation, Parameter, Response, ResponseContent } from '../model.js';
import type { TypeNames } from '../naming/types.js';
import { endpointOf, GROUPS, itemSchemasOf, offersOf, schemasUnder } from '../wire.js';
import type { Faults } from './faults.js';
import {
  annotated,
  commentOf,
  EMPTY_OBJECT,
  objectOf,
  property,
  typeOf,
  type Scope,
} from './schema-type.js';
import { comment, generic, list, literal } from './text.js';

/** An operation's named types, and its member of the API's interface. */
export function declarationsOf(
  name: string,
  operation: Operation,
  scope: Scope,
  { claim }: TypeNames,
  faults?: Faults,
): { types: string; signature: string } {
  const { summary, description, method, path, deprecated, parameters, body, querystring } =
    operation;
  const [input, output] = [claim(name, 'Input'), claim(name, 'Success')];
  const successes = operation.responses.filter(({ isSuccess }) => isSuccess);
  const value = (some: readonly Response[], mediaType?: string): string =>
    method === 'HEAD' ? 'undefined' : valueOf(some, scope, mediaType);
  const whole = value(successes);
  // A name says more in an editor than its alias would.
  const success = /^[\w.]+(\[\])?$/.test(whole) ? whole : output;

  const statuses = successes.map((one) =>
    byStatus(one.status, successes.length > 1 ? value([one]) : success),
  );
  const offers = successes.flatMap(offersOf);
  const mediaTypes = [...new Set(offers.map(({ mediaType }) => mediaType))];
  const accept = mediaTypes.map((type) => property(type, true, value(successes, type)));
  const answers = [
    property(
      'statuses',
      true,
      objectOf(statuses.length > 0 ? statuses : [byStatus('default', success)]),
    ),
    ...(accept.length > 1 ? [property('accept', true, objectOf(accept))] : []),
    ...itemsOf(offers, scope),
  ];
  const isNeeded = [...parameters, body, querystring].some((one) => one?.required);
  const type = generic('twotrack.Method', [
    success,
    [errorOf(operation.responses, scope, faults), ...(faults?.typesOf(operation) ?? [])].join(
      ' | ',
    ),
    isNeeded ? input : `${input} | undefined`,
    objectOf(answers),
  ]);
  return {
    types: `${annotated(`export type ${input} =`, inputOf(operation, scope))};\n${annotated(`export type ${output} =`, whole)};\n`,
    signature: `${comment([summary, description, `\`${method} ${path}\``], deprecated ? [['deprecated']] : [])}readonly ${name}: ${type}`,
  };
}

/** An operation's member of the object that `createApi` returns. */
export function implementationOf(name: string, operation: Operation, faults?: Faults): string {
  const call = list('call(', [literal(endpointOf(operation)), 'input', 'options'], ')');
  return `${name}: (input, options) => ${faults?.wrap(operation, call) ?? call}`;
}

function inputOf({ parameters, querystring, body }: Operation, scope: Scope): string {
  const groups = Object.entries(GROUPS).flatMap(([location, group]) => {
    const members = parameters.filter((parameter) => parameter.in === location);
    if (members.length === 0) return [];
    return property(
      group,
      members.some(isRequired),
      objectOf(members.map((member) => parameterOf(member, scope))),
    );
  });
  for (const [name, whole] of [
    ['query', querystring],
    ['body', body],
  ] as const) {
    if (!whole) continue;
    const schemas = whole.upload ? [whole.schema, whole.upload.schema] : [whole.schema];
    groups.push(
      comment(whole.description) + property(name, whole.required, typeOf(schemas, scope)),
    );
  }
  // With no members, the type still has to refuse options that are passed in the input's place.
  return groups.length > 0 ? objectOf(groups) : EMPTY_OBJECT;
}

function isRequired({ required }: Parameter): boolean {
  return required;
}

function parameterOf(parameter: Parameter, scope: Scope): string {
  const { name, required, schema } = parameter;
  return (
    commentOf(schema, parameter) +
    property(name, required, typeOf([schema], scope, required ? [] : ['undefined']))
  );
}

/** The type of some successes: under a media type where they offer it, else under their usual ones. */
function valueOf(successes: readonly Response[], scope: Scope, mediaType?: string): string {
  const schemas = successes.flatMap((success) => schemasUnder(success, mediaType));
  if (schemas.length > 0)
    return typeOf(
      schemas,
      scope,
      successes.some(({ contents }) => contents.length === 0) ? ['undefined'] : [],
    );
  // Documents often leave out a body that is there, and the client reads it all the same.
  return successes.length > 0 && successes.every(({ status }) => /^20[45]$/.test(status))
    ? 'undefined'
    : 'unknown';
}

function itemsOf(offers: readonly ResponseContent[], scope: Scope): string[] {
  return (['events', 'lines'] as const).flatMap((kind) => {
    const schemas = itemSchemasOf(offers, kind);
    if (!schemas) return [];
    return property(kind, true, schemas.length > 0 ? typeOf(schemas, scope) : 'string');
  });
}

/** A status is a number, which as a key goes without quotes. */
function byStatus(status: string, type: string): string {
  return property(status, true, type).replace(/^"(\d+)"/, '$1');
}

/** An error's body is read as JSON; any other is in its `text`. */
function errorOf(responses: readonly Response[], scope: Scope, faults?: Faults): string {
  const bodies = responses
    .filter(({ status, isSuccess }) => !isSuccess && /^([3-5](\d\d|XX)|default)$/.test(status))
    .map((response) => {
      const { status, description } = response;
      // If every branch is a fault, only a body that fits none of them stays a `Response` error.
      const contents = faults?.covers(response) ? [] : response.contents;
      const schemas = contents.filter(({ kind }) => kind === 'json').map(({ schema }) => schema);
      return (
        comment(description) +
        byStatus(status, schemas.length > 0 ? typeOf(schemas, scope) : 'unknown')
      );
    });
  return bodies.length > 0 ? `twotrack.ApiError<${objectOf(bodies)}>` : 'twotrack.ApiError';
}
