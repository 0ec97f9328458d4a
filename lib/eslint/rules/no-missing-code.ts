import type { TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { everyCaseLeaves, isFollowedByCode, targetOf, type FlowFacts } from '../control-flow.js';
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

    function missingCodes({ discriminant, cases }: TSESTree.SwitchStatement): unknown[] {
      const named = cases.flatMap(({ test }) => (test ? codesOf(test) : []));
      return codesOf(discriminant).filter((code) => !named.includes(code));
    }

    /** The code after `if (result.isErr)` is written for a success, and so is no default. */
    const testsResult = (node: TSESTree.Node): boolean =>
      is(node, 'IfStatement') &&
      context.sourceCode.getTokens(node.test).some(({ value }) => /^is(Ok|Err)$/.test(value));

    /** The statements that a `break` inside the switch leaves. */
    const breakTargetsIn = (node: TSESTree.SwitchStatement): (TSESTree.Node | undefined)[] =>
      context.sourceCode
        .getTokens(node, { filter: ({ value }) => value === 'break' })
        .map(({ range }) => context.sourceCode.getNodeByRangeIndex(range[0]) ?? undefined)
        .flatMap((found) => (is(found, 'BreakStatement') ? [targetOf(found)] : []));

    const factsAbout = (outer: TSESTree.SwitchStatement): FlowFacts => ({
      breakTargets: new Set(breakTargetsIn(outer)),
      isNever: (expression) => types.of(expression) === types.checker.getNeverType(),
      isExhaustive: (node) =>
        hasDefault(node) ||
        (types.membersOf(types.of(node.discriminant)).every((member) => member.isLiteral()) &&
          missingCodes(node).length === 0),
    });

    return {
      SwitchStatement(node) {
        if (hasDefault(node)) return;
        const { discriminant } = node;
        const error = errorOf(discriminant);
        if (!error || !isError(error)) return;
        const missing = missingCodes(node);
        if (missing.length === 0) return;
        if (everyCaseLeaves(node, factsAbout(node)) && isFollowedByCode(node, testsResult)) return;
        const codes = missing
          .map((code) => JSON.stringify(code))
          .sort()
          .join(', ');
        context.report({ node: discriminant, messageId: 'missing', data: { codes } });
      },
    };
  },
};

function hasDefault({ cases }: TSESTree.SwitchStatement): boolean {
  return cases.some(({ test }) => !test);
}

function literalOf(member: typescript.Type): (string | number)[] {
  return member.isStringLiteral() || member.isNumberLiteral() ? [member.value] : [];
}
