// Nest runs no interceptor around a `@ResolveField` unless the app opts in, and GraphQL would read
// an Err as an object whose fields are all null. So the schema's own resolvers are wrapped.
import type { ExecutionContext } from '@nestjs/common';
import { promiseOf } from '../core/internal.js';
import type { Profile } from '../http/index.js';
import { isThenable } from '../support/thenable.js';
import { graphqlException, outcomeBehind } from './exceptions.js';
import { unwrap } from './unwrap.js';

type Resolver = (parent: unknown, args: unknown, request: object, info: unknown) => unknown;

/** The members of a `GraphQLSchema` that lead to its resolvers. */
interface Schema {
  getTypeMap(): Record<string, { getFields?(): Record<string, { resolve?: Resolver }> }>;
}

const wrappedSchemas = /* @__PURE__ */ new WeakSet<Schema>();

/** The profile of each request that has passed the interceptor, by its GraphQL context. */
const profiles = /* @__PURE__ */ new WeakMap<object, Profile>();

/** Called for a query or a mutation, so that the fields which are resolved after it may return Results too. */
export function unwrapFieldResolvers(context: ExecutionContext, profile: Profile): void {
  // A federation's reference resolver has one argument less, so both are counted from the end.
  const [request, info] = context.getArgs<unknown[]>().slice(-2);
  // Cast: the last argument of a resolver is GraphQL's `info`.
  const schema = (info as { schema?: Schema } | undefined)?.schema;
  if (!schema || typeof request !== 'object' || request === null) return;
  profiles.set(request, profile);
  if (wrappedSchemas.has(schema)) return;
  wrappedSchemas.add(schema);

  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    // All schemas share the types of introspection.
    if (name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields?.() ?? {}))
      if (field.resolve) field.resolve = unwrapping(field.resolve);
  }
}

function unwrapping(resolve: Resolver): Resolver {
  return (parent, args, request, info) => {
    const profile = profiles.get(request);
    if (!profile) return resolve(parent, args, request, info);

    const fail = (thrown: unknown): never => {
      const failed = outcomeBehind(thrown);
      throw failed ? graphqlException(failed, profile) : thrown;
    };
    try {
      const returned = resolve(parent, args, request, info);
      if (!isThenable(returned)) return unwrap(returned, profile);
      return promiseOf(returned)
        .then((settled) => unwrap(settled, profile))
        .catch(fail);
    } catch (thrown) {
      return fail(thrown);
    }
  };
}
