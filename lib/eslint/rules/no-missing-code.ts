import type { TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { is, isNamedMember } from '../syntax.js';
import { ownProperty, Types, type Rule } from '../types.js';

export const noMissingCode: Rule<'missing'> = {
  meta: {
    type: 'problem',
    docs: {
      description: "Require a `switch` over an error's code to name each code, or a default",
    },
    schema: [],
    messages: { missing: 'This switch misses {{codes}}. Add a case for each, or a default.' },
  },
  create(context) {
    const types = new Types(context);

    /** What a `code` was read from: `error.code`, or a variable from `{ code }`. */
    function errorOf(node: TSESTree.Node): TSESTree.Node | undefined {
      if (is(node, 'ChainExpression')) return errorOf(node.expression);
      if (isNamedMember(node)) return node.property.name === 'code' ? node.object : undefined;
      if (!is(node, 'Identifier')) return undefined;
      // A discriminant stands in the scope of its switch, but is looked up in the one around it.
      const references = context.sourceCode.getScope(node).upper?.references ?? [];
      const declared = references.find(({ identifier }) => identifier === node)?.resolved?.defs[0];
      const holder = declared?.name.parent;
      if (is(holder, 'VariableDeclarator') && holder.init && isNamedMember(holder.init))
        return errorOf(holder.init);
      const isCode =
        is(holder, 'Property') && is(holder.key, 'Identifier') && holder.key.name === 'code';
      return isCode ? holder.parent : undefined;
    }

    /** Whether it is a fault, or the error of a Result. */
    function isError(node: TSESTree.Node): boolean {
      const has = (owner: TSESTree.Node, name: string, declaredIn: string): boolean =>
        types.membersOf(types.of(owner)).some((member) => ownProperty(member, name, declaredIn));
      return (
        has(node, 'causes', 'Fault') ||
        (isNamedMember(node) && node.property.name === 'error' && has(node.object, 'error', 'Err'))
      );
    }

    const codesOf = (node: TSESTree.Node): unknown[] =>
      types.membersOf(types.of(node)).flatMap(literalOf);

    return {
      SwitchStatement({ discriminant, cases }) {
        if (cases.some(({ test }) => !test)) return;
        const error = errorOf(discriminant);
        if (!error || !isError(error)) return;
        const named = cases.flatMap(({ test }) => (test ? codesOf(test) : []));
        const missing = codesOf(discriminant).filter((code) => !named.includes(code));
        if (missing.length === 0) return;
        const codes = missing
          .map((code) => JSON.stringify(code))
          .sort()
          .join(', ');
        context.report({ node: discriminant, messageId: 'missing', data: { codes } });
      },
    };
  },
};

function literalOf(member: typescript.Type): (string | number)[] {
  return member.isStringLiteral() || member.isNumberLiteral() ? [member.value] : [];
}
