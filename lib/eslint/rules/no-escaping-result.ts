import type { TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { declaredBy, isNestHandler, registeredBy } from '../frameworks.js';
import { is, isFunction, isNamedMember } from '../syntax.js';
import { classOf, Types, type Rule } from '../types.js';

type Border = 'transaction' | 'action' | 'query' | 'procedure' | 'response' | 'handler';

const OPENERS = [
  'transaction',
  '$transaction',
  'begin',
  'savepoint',
  'withTransaction',
  'transactional',
  'tx',
];
const RESOLVERS = ['query', 'mutation', 'subscription'];

export const noEscapingResult: Rule<Border> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow handing a Result to something that takes it for a success' },
    schema: [],
    messages: {
      transaction:
        'This transaction commits when its callback returns an Err. Use `transaction` from twotrack/resilience.',
      action: 'React cannot send a Result to the page. Return `toPlain(…)` from twotrack/http.',
      query: 'An Err counts as data here, and is cached. End the chain with `.orThrow()`.',
      procedure:
        'tRPC sends an Err as a success, without its methods. End the chain with `.orThrow()`, or return `toPlain(…)` from twotrack/http.',
      handler:
        'The framework does not know a Result, so an Err neither stops the request nor sets the status. Use a route adapter or `fastifyGuard`, or end the chain with `.orThrow()`.',
      response:
        'An Err goes out as a 200 here, with its causes. Use `send` or a route adapter from twotrack/http.',
    },
  },
  create(context) {
    const types = new Types(context);

    const mayFail = (type: typescript.Type): boolean =>
      types.settledMembersOf(type).some((member) => types.isFailure(member));

    /** React refuses an Ok too, and a framework does not send its value. */
    const isOutcome = (type: typescript.Type): boolean =>
      types
        .settledMembersOf(type)
        .some((member) => ['Result', 'Operation'].includes(classOf(member) ?? ''));

    /** Reports a function by its head, so that its whole body is not underlined. */
    function checkFunction(node: TSESTree.Node | undefined, messageId: Border): void {
      const escapes = messageId === 'action' || messageId === 'handler' ? isOutcome : mayFail;
      if (!node || !types.returnedBy(node).some(escapes)) return;
      const end = isFunction(node) && context.sourceCode.getTokenBefore(node.body)?.loc.end;
      context.report({ loc: { start: node.loc.start, end: end || node.loc.end }, messageId });
    }

    function checkBody(node: TSESTree.Node | undefined): void {
      if (is(node, 'ObjectExpression')) {
        for (const member of node.properties) if (is(member, 'Property')) checkBody(member.value);
      } else if (node && mayFail(types.of(node))) {
        context.report({ node, messageId: 'response' });
      }
    }

    const has = (node: TSESTree.Node, name: string): boolean =>
      types.membersOf(types.of(node)).some((member) => member.getProperty(name));

    return {
      CallExpression(call) {
        const { callee, arguments: given } = call;
        const named = isNamedMember(callee) ? callee.property : callee;
        if (!is(named, 'Identifier')) return;
        const { name } = named;
        const receiverHas = (member: string): boolean =>
          isNamedMember(callee) && has(callee.object, member);

        for (const handler of registeredBy(types, call, name)) checkFunction(handler, 'handler');

        // Kysely's builder runs the callback by `execute`.
        if (OPENERS.includes(name) || (name === 'execute' && receiverHas('setIsolationLevel'))) {
          if (!types.understandsResults(callee))
            for (const argument of given) checkFunction(argument, 'transaction');
        } else if (RESOLVERS.includes(name)) {
          if (receiverHas('_def') && receiverHas('input')) checkFunction(given[0], 'procedure');
        } else if (name === 'json' || (name === 'send' && receiverHas('status'))) {
          if (isNamedMember(callee)) checkBody(given[0]);
        }
      },

      VariableDeclarator(variable) {
        for (const handler of declaredBy(types, variable)) checkFunction(handler, 'handler');
      },

      'MethodDefinition, PropertyDefinition'(
        member: TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
      ) {
        if (isNestHandler(types, member)) checkFunction(member.key, 'handler');
      },

      'ObjectExpression > Property[key.name=/^(queryFn|mutationFn)$/]'({
        value,
      }: TSESTree.Property) {
        checkFunction(value, 'query');
      },

      'ExpressionStatement[directive="use server"]'({ parent }: TSESTree.ExpressionStatement) {
        const actions = is(parent, 'Program') ? parent.body.flatMap(exportsOf) : [parent.parent];
        for (const action of actions) checkFunction(action, 'action');
      },
    };
  },
};

function exportsOf(statement: TSESTree.Node): TSESTree.Node[] {
  if (is(statement, 'ExportDefaultDeclaration')) return [statement.declaration];
  if (!is(statement, 'ExportNamedDeclaration')) return [];
  const { declaration, specifiers } = statement;
  if (!declaration) return specifiers.map(({ local }) => local);
  if (is(declaration, 'FunctionDeclaration')) return [declaration];
  return is(declaration, 'VariableDeclaration') ? declaration.declarations.map(({ id }) => id) : [];
}
