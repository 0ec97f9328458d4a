import { ownerOf } from '../ownership.js';
import { enclosingFunction, is } from '../syntax.js';
import { Types, type Rule } from '../types.js';

const DRIVERS = ['ResultStatics', 'MaybeStatics', 'AsyncResultStatics', 'AsyncMaybeStatics'];

export const yieldStar: Rule<'bare'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require `yield*` in the generators of `gen` and `fn`' },
    fixable: 'code',
    schema: [],
    messages: { bare: 'A bare `yield` does not unwrap a Result or a Maybe. Write `yield*`.' },
  },
  create(context) {
    const types = new Types(context);
    return {
      YieldExpression(node) {
        const call = node.delegate ? undefined : enclosingFunction(node)?.parent;
        if (!is(call, 'CallExpression')) return;
        // By the callee's own declaration, so that `const { gen } = Result` counts too.
        const declaration = types.of(call.callee).getCallSignatures()[0]?.getDeclaration();
        const isDriver =
          DRIVERS.includes(ownerOf(declaration) ?? '') &&
          /^(gen|fn)$/.test(declaration?.name?.getText() ?? '');
        if (!isDriver) return;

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
