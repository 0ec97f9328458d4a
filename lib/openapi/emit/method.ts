import type { Operation, Parameter, Response } from '../model.js';
import { endpointOf, GROUPS } from '../wire.js';
import { commentOf, EMPTY_OBJECT, objectOf, property, typeOf, type Scope } from './schema-type.js';
import { comment, list, literal } from './text.js';

/** An operation's member of the API's interface. */
export function signatureOf(name: string, operation: Operation, scope: Scope): string {
  const { summary, description, method, path, deprecated } = operation;
  const parameters = list(
    '(',
    [inputOf(operation, scope), 'options?: twotrack.EndpointOptions'],
    ')',
  );
  const answer = `core.AsyncResult<${valueOf(operation, scope).trimStart()}, ${errorOf(operation.responses, scope)}>`;
  return `${comment([summary, description, `\`${method} ${path}\``], deprecated ? [['deprecated']] : [])}readonly ${name}: ${parameters} => ${answer}`;
}

/** An operation's member of the object that `createApi` returns. */
export function implementationOf(name: string, operation: Operation): string {
  return `${name}: (input, options) => ${list('call(', [literal(endpointOf(operation)), 'input', 'options'], ')')}`;
}

function inputOf({ parameters, body }: Operation, scope: Scope): string {
  const groups = Object.entries(GROUPS).flatMap(([location, group]) => {
    const members = parameters.filter((parameter) => parameter.in === location);
    if (members.length === 0) return [];
    return property(
      group,
      members.some(isRequired),
      objectOf(members.map((member) => parameterOf(member, scope))),
    );
  });
  if (body)
    groups.push(
      comment(body.description) + property('body', body.required, typeOf([body.schema], scope)),
    );
  // With no members, the type still has to refuse options that are passed in the input's place.
  const type = groups.length > 0 ? objectOf(groups) : EMPTY_OBJECT;
  return property('input', body?.required === true || parameters.some(isRequired), type);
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

function valueOf({ method, responses }: Operation, scope: Scope): string {
  if (method === 'HEAD') return 'undefined';
  const successes = responses.filter(({ isSuccess }) => isSuccess);
  const schemas = successes.flatMap(({ contents }) => contents.map(({ schema }) => schema));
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

/** An error's body is read as JSON; any other is in its `text`. */
function errorOf(responses: readonly Response[], scope: Scope): string {
  const bodies = responses
    .filter(({ status, isSuccess }) => !isSuccess && /^([3-5](\d\d|XX)|default)$/.test(status))
    .map(({ status, description, contents }) => {
      const schemas = contents.filter(({ kind }) => kind === 'json').map(({ schema }) => schema);
      const member = property(
        status,
        true,
        schemas.length > 0 ? typeOf(schemas, scope) : 'unknown',
      );
      // A status is a number, which as a key goes without quotes.
      return comment(description) + member.replace(/^"(\d+)"/, '$1');
    });
  return bodies.length > 0 ? `twotrack.ApiError<${objectOf(bodies)}>` : 'twotrack.ApiError';
}
