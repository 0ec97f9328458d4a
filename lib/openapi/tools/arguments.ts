import type { KeyParameter } from '../../mcp/index.js';
import type { Api, Operation, Parameter, Schema, SchemaObject } from '../model.js';
import { GROUPS } from '../wire.js';

/** Headers that carry credentials, or that decide where and how a request travels. */
const RESERVED_HEADER =
  /^((proxy-)?authorization|cookie|host|connection|content-length|transfer-encoding)$/i;

export interface Arguments {
  readonly schema: SchemaObject;
  readonly keyParameters: readonly KeyParameter[];
}

interface Member {
  readonly name: string;
  readonly required: boolean;
  readonly schema: Schema;
}

/** What an assistant may pass to an operation: all that it declares, but for credentials. */
export function argumentsOf(
  { parameters, body, querystring, security }: Operation,
  api: Api,
): Arguments {
  const keyParameters: KeyParameter[] = [];
  const open = parameters.filter((parameter) => {
    const { name, in: location } = parameter;
    if (location === 'path') return true;
    const scheme = schemeCarriedBy(parameter, api);
    // A key that the operation's security asks for is sent anyway.
    if (scheme !== undefined && !security.flat().includes(scheme))
      keyParameters.push({ group: GROUPS[location], name, scheme });
    return scheme === undefined && !(location === 'header' && RESERVED_HEADER.test(name));
  });

  const members = Object.entries(GROUPS).flatMap(([location, name]): Member[] => {
    const own = open.filter((parameter) => parameter.in === location).map(memberFor);
    const required = own.some((member) => member.required);
    return own.length > 0 ? [{ name, required, schema: closedObject(own) }] : [];
  });
  if (querystring) members.push(memberFor({ ...querystring, name: 'query', deprecated: false }));
  if (body) {
    const schema = body.upload ? { anyOf: [body.schema, body.upload.schema] } : body.schema;
    members.push(memberFor({ ...body, schema, name: 'body', deprecated: false, examples: [] }));
  }
  return { schema: closedObject(members), keyParameters };
}

function schemeCarriedBy(parameter: Parameter, { securitySchemes }: Api): string | undefined {
  const name = parameter.name.toLowerCase();
  return [...securitySchemes].find(
    ([, it]) => it.type === 'apiKey' && it.in === parameter.in && it.name.toLowerCase() === name,
  )?.[0];
}

function memberFor(
  source: Member &
    Pick<Parameter, 'description' | 'deprecated'> &
    Partial<Pick<Parameter, 'examples'>>,
): Member {
  const { name, required, schema, description, deprecated, examples = [] } = source;
  // Some clients take only an object as a property's schema.
  const base = typeof schema === 'object' ? schema : schema ? {} : { not: {} };
  return {
    name,
    required,
    schema: {
      ...base,
      ...(description && { description }),
      ...(deprecated && { deprecated }),
      ...(examples.length > 0 && { examples }),
    },
  };
}

function closedObject(members: readonly Member[]): SchemaObject {
  const required = members.filter((member) => member.required).map(({ name }) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(members.map(({ name, schema }) => [name, schema])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}
