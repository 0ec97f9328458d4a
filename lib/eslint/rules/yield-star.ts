import { enclosingFunction, is } from '../syntax.js';
import { Types, type Rule } from '../types.js';

const DRIVERS = ['gen', 'fn'];

export const yieldStar: Rule<'bare'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require `yield*` in the generators of `gen` and `fn`' },
    fixable: 'code',
    schema: [],
    messages: {
      bare: 'A bare `yield` loses the type of the value, and a sync `gen` or `fn` throws if it yields a success. Write `yield*`.',
    },
  },
  create(context) {
    const types = new Types(context);
    return {
      YieldExpression(node) {
        const call = node.delegate ? undefined : enclosingFunction(node)?.parent;
        if (!is(call, 'CallExpression')) return;
        if (!DRIVERS.includes(types.staticCall(call)?.name ?? '')) return;

        const [start] = node.range;
        const keyword = [start, start + 'yield'.length] as const;
        context.report({
          node,
          messageId: 'bare',
          fix: (fixer) => node.argument && fixer.insertTextAfterRange(keyword, '*'),
        });
      },
    };
  },
};
