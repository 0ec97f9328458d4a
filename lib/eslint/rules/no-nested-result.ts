import type { TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { enclosingFunction, is, isNamedMember } from '../syntax.js';
import { classOf, Types, type Rule } from '../types.js';

const METHODS = ['map', 'mapAsync', 'mapTry'];
const STATICS = ['try', 'wrap', 'fromPromise'];

function adviceFor(owner: string, name: string): string {
  if (name === 'map') return 'Use `andThen`.';
  if (name === 'mapAsync') return 'Use `andThenAsync`.';
  if (name === 'wrap') return 'Add `.flatten()` to each call of the function.';
  return owner === 'AsyncResult' && STATICS.includes(name)
    ? 'Use `AsyncResult.from`, or add `.flatten()` to catch a throw too.'
    : 'Add `.flatten()`.';
}

export const noNestedResult: Rule<'nested'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a Result that can fail as the value of another, by accident' },
    schema: [],
    messages: {
      nested:
        '`{{name}}` nests a Result here, so its failure counts as a success. {{advice}} If nesting is meant, write the nested type on the variable or as the return type.',
    },
  },
  create(context) {
    const types = new Types(context);

    /** Whether its value may be a failure that `andThen` would have taken up. */
    function isNested(type: typescript.Type): boolean {
      // What `wrap` gives is a function.
      const returned = type.getCallSignatures()[0]?.getReturnType() ?? type;
      return types.settledMembersOf(returned).some((outer) => {
        const owner = classOf(outer);
        const value = outer.getProperty('value');
        if (!value || (owner !== 'Result' && owner !== 'Operation')) return false;
        return types
          .membersOf(types.checker.getTypeOfSymbol(value))
          .some(
            (inner) => types.isFailure(inner) && ['Result', owner].includes(classOf(inner) ?? ''),
          );
      });
    }

    const declaresNesting = (annotation: TSESTree.TSTypeAnnotation | undefined): boolean =>
      annotation !== undefined && isNested(types.of(annotation.typeAnnotation));

    /** Follows a nested Result to a `flatten`, or to a written type that says it is nested. */
    function isMeant(node: TSESTree.Node): boolean {
      const { parent } = node;
      if (is(parent, 'AwaitExpression', 'ChainExpression', 'ConditionalExpression'))
        return isMeant(parent);
      if (is(parent, 'CallExpression')) return parent.callee === node && isMeant(parent);
      if (is(parent, 'TSSatisfiesExpression')) return isNested(types.of(parent.typeAnnotation));
      if (is(parent, 'ReturnStatement', 'ArrowFunctionExpression'))
        return declaresNesting(enclosingFunction(node)?.returnType);
      if (is(parent, 'VariableDeclarator'))
        return declaresNesting(parent.id.typeAnnotation) || laterUsesOf(parent).some(isMeant);
      if (!parent || !isNamedMember(parent)) return false;
      return parent.property.name === 'flatten' || isMeant(parent);
    }

    /** Only later ones, so that a variable which is made from itself is not followed for ever. */
    function laterUsesOf(declarator: TSESTree.VariableDeclarator): TSESTree.Node[] {
      return context.sourceCode
        .getDeclaredVariables(declarator)
        .flatMap(({ references }) => references.map(({ identifier }) => identifier))
        .filter(({ range }) => range[0] >= declarator.range[1]);
    }

    return {
      CallExpression(node) {
        const named = isNamedMember(node.callee) ? node.callee.property : node.callee;
        if (!is(named, 'Identifier')) return;
        const method = types.methodCall(node, METHODS);
        const call = STATICS.includes(named.name) ? types.staticCall(node) : method;
        if (!call || !isNested(types.of(node)) || isMeant(node)) return;
        // It was nested before this step.
        if (method && isNested(types.of(method.receiver))) return;

        const data = { name: call.name, advice: adviceFor(call.owner, call.name) };
        context.report({ node: named, messageId: 'nested', data });
      },
    };
  },
};
