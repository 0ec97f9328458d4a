import type { Api } from '../model.js';
import { EMPTY_OBJECT, objectOf, property } from './schema-type.js';
import { comment, list, literal } from './text.js';

/** The type of `createApi`'s options, with the document's security schemes and server variables. */
export function optionsTypeOf({ securitySchemes, server }: Api): string {
  const auth = [...securitySchemes].map(
    ([name, { type, description }]) =>
      comment(description) +
      property(
        name,
        false,
        `twotrack.${type === 'basic' ? 'BasicCredentials' : 'Secret'} | undefined`,
      ),
  );
  const variables = [...(server?.variables ?? [])].map(
    ([name, variable]) =>
      comment(variable.description, [['defaultValue', variable.default]]) +
      property(name, false, variable.enum?.map(literal).join(' | ') || 'string'),
  );
  const types = [auth, variables].map((members) =>
    members.length > 0 ? objectOf(members) : EMPTY_OBJECT,
  );
  // Type arguments take no comma after the last.
  return list('twotrack.ApiOptions<', types, '>').replace(/,\n>$/, '\n>');
}
