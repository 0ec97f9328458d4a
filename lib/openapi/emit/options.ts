import type { Api } from '../model.js';
import { EMPTY_OBJECT, objectOf, property } from './schema-type.js';
import { comment, generic, literal } from './text.js';

/** The type of `createApi`'s options, with the document's security schemes and server variables. */
export function optionsTypeOf({ securitySchemes, server, operations }: Api): string {
  const auth = [...securitySchemes].map(
    ([name, { type, description }]) =>
      comment(description) +
      property(
        name,
        false,
        `twotrack.${type === 'basic' ? 'BasicCredentials' : 'Secret'} | undefined`,
      ),
  );
  const own = operations.flatMap((operation) => operation.server ?? []);
  // Where several servers have a variable, the document's own declaration counts.
  const declared = new Map(
    [...own, ...(server ? [server] : [])].flatMap((one) => [...one.variables]),
  );
  const variables = [...declared].map(
    ([name, variable]) =>
      comment(variable.description, [['defaultValue', variable.default]]) +
      property(name, false, variable.enum?.map(literal).join(' | ') || 'string'),
  );
  const types = [auth, variables].map((members) =>
    members.length > 0 ? objectOf(members) : EMPTY_OBJECT,
  );
  if (own.length > 0) types.push([...new Set(own.map(({ url }) => literal(url)))].join(' | '));
  return generic('twotrack.ApiOptions', types);
}
