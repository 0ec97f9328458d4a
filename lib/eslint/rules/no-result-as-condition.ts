import type { TSESTree } from '@typescript-eslint/utils';
import { is } from '../syntax.js';
import { classOf, flagOf, Types, type Rule } from '../types.js';

export const noResultAsCondition: Rule<'alwaysTrue' | 'notAwaited' | 'ask'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a Result or a Maybe as a condition, where it is always true' },
    hasSuggestions: true,
    schema: [],
    messages: {
      alwaysTrue: 'Every {{name}} is truthy. Test its `.{{flag}}` instead.',
      notAwaited: 'Every {{name}} is truthy. Await it, and test its `.{{flag}}`.',
      ask: 'Test `.{{flag}}`.',
    },
  },
  create(context) {
    const types = new Types(context);

    function check(node: TSESTree.Expression | null): void {
      // A left side, and what is negated, are conditions wherever they stand.
      if (!node || is(node, 'BinaryExpression', 'UnaryExpression', 'Literal')) return;
      if (is(node, 'LogicalExpression')) {
        check(node.right);
        return;
      }

      // With `undefined` among the members, the condition tests for presence.
      const classes = types.membersOf(types.of(node)).map(classOf);
      const [name] = classes;
      if (!name || classes.includes(undefined)) return;

      const data = { name, flag: flagOf(name) };
      if (name.startsWith('Async')) {
        context.report({ node, messageId: 'notAwaited', data });
        return;
      }
      const text = context.sourceCode.getText(node);
      const operand = is(node, 'Identifier', 'MemberExpression', 'CallExpression')
        ? text
        : `(${text})`;
      context.report({
        node,
        messageId: 'alwaysTrue',
        data,
        suggest: [
          {
            messageId: 'ask',
            data,
            fix: (fixer) => fixer.replaceText(node, `${operand}.${data.flag}`),
          },
        ],
      });
    }

    const checkTest = ({ test }: { test: TSESTree.Expression | null }): void => {
      check(test);
    };
    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      ConditionalExpression: checkTest,
      LogicalExpression({ operator, left }) {
        if (operator !== '??') check(left);
      },
      UnaryExpression({ operator, argument }) {
        if (operator === '!') check(argument);
      },
    };
  },
};
