// Finds the functions that a web framework calls: hooks, middleware and route handlers. A framework
// is recognised by the package that declares its types, never by a method's name alone.
import type { TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { packageOf } from './ownership.js';
import { is } from './syntax.js';
import type { Types } from './types.js';

const NEST = '@nestjs/common';
const METHODS = [
  'all',
  'delete',
  'get',
  'head',
  'options',
  'patch',
  'post',
  'put',
  'query',
  'search',
];
const EXPRESS = [...METHODS, 'param', 'use'];

/** The functions that take handlers, by the package that declares them. */
const REGISTRARS = new Map<unknown, readonly string[]>([
  ['fastify', [...METHODS, 'addHook', 'route', 'setErrorHandler', 'setNotFoundHandler']],
  ['@types/express', EXPRESS],
  ['@types/express-serve-static-core', EXPRESS],
  ['hono', [...METHODS, 'createHandlers', 'createMiddleware', 'notFound', 'on', 'onError', 'use']],
  [NEST, ['apply', 'use']],
]);

/** The options of a Fastify route that hold a handler or hooks. */
const HANDLER_OPTION = /^(handler|errorHandler|(on|pre)[A-Z]\w+)$/;

/** The frameworks' types for a handler, or for a Fastify route's options. */
const HANDLER_TYPE = /(Handler|HandlerMethod|RequestListener|^Route(Shorthand)?Options)$/;

function declarerOf(declaration: typescript.Declaration | undefined): unknown {
  return declaration && packageOf(declaration.getSourceFile().fileName);
}

/** Returns the handlers that a call registers with a framework. */
export function registeredBy(
  types: Types,
  { callee, arguments: given }: TSESTree.CallExpression,
  name: string,
): TSESTree.Node[] {
  const [first] = given;
  const isListener =
    /^create(Secure)?Server$/.test(name) ||
    (['on', 'once', 'addListener'].includes(name) &&
      is(first, 'Literal') &&
      first.value === 'request');
  if (!isListener && ![...REGISTRARS.values()].some((names) => names.includes(name))) return [];

  const declaration = types
    .membersOf(types.of(callee))
    .flatMap((member) => member.getCallSignatures())[0]?.declaration;
  const declarer = declarerOf(declaration);
  const isRegistrar =
    declarer === '@types/node'
      ? isListener && /http[s2]?\.d\.ts$/.test(declaration?.getSourceFile().fileName ?? '')
      : REGISTRARS.get(declarer)?.includes(name);
  return isRegistrar ? given.flatMap(handlersIn) : [];
}

/** Returns the handlers that a variable holds under a framework's type, which hides what they return. */
export function declaredBy(
  types: Types,
  { id, init }: TSESTree.VariableDeclarator,
): TSESTree.Node[] {
  if (!init || !id.typeAnnotation) return [];
  const type = types.of(id);
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (!symbol || !HANDLER_TYPE.test(symbol.name)) return [];
  const declarer = declarerOf(symbol.declarations?.[0]);
  return declarer === '@types/node' || REGISTRARS.has(declarer) ? handlersIn(init) : [];
}

/** Whether a member of a class is a Nest guard's `canActivate` or a Nest middleware's `use`. */
export function isNestHandler(
  types: Types,
  {
    key,
    value,
    parent: { parent: owner },
  }: TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
): boolean {
  if (!is(key, 'Identifier') || !['canActivate', 'use'].includes(key.name)) return false;
  const isNests = (node: TSESTree.Node, name: string): boolean => {
    const symbol = types.of(node).getSymbol();
    return symbol?.name === name && declarerOf(symbol.declarations?.[0]) === NEST;
  };
  const isGuard = key.name === 'canActivate';
  if (owner.implements.some((one) => isNests(one, isGuard ? 'CanActivate' : 'NestMiddleware')))
    return true;
  // Any provider may have a `use`, but a middleware's takes the request, the response and `next`.
  const fits = isGuard || (value !== null && 'params' in value && value.params.length === 3);
  return (
    fits &&
    owner.decorators.some(
      ({ expression }) =>
        is(expression, 'CallExpression') && isNests(expression.callee, 'Injectable'),
    )
  );
}

function handlersIn(node: TSESTree.Node | null): TSESTree.Node[] {
  if (!node) return [];
  if (is(node, 'ArrayExpression')) return node.elements.flatMap(handlersIn);
  if (!is(node, 'ObjectExpression')) return [node];
  return node.properties.flatMap((member) =>
    is(member, 'Property') && is(member.key, 'Identifier') && HANDLER_OPTION.test(member.key.name)
      ? handlersIn(member.value)
      : [],
  );
}
