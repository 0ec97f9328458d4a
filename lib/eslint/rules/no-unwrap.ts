import { flagOf, ownProperty, Types, type Rule } from '../types.js';

export const noUnwrap: Rule<'mayThrow'> = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow `unwrap` and `expect` where they can throw' },
    schema: [],
    messages: {
      mayThrow:
        '`{{name}}` can throw here. Check `.{{flag}}` first, or leave the chain with match or unwrapOr.',
    },
  },
  create(context) {
    const types = new Types(context);
    return {
      CallExpression(node) {
        const call = types.methodCall(node, ['unwrap', 'expect']);
        if (!call) return;
        const members = types.settledMembersOf(types.of(call.receiver));
        const mayThrow = members.some(
          (member) => types.isFailure(member) || ownProperty(member, 'isNone', 'None'),
        );
        if (!mayThrow) return;
        const data = { name: call.name, flag: flagOf(call.owner) };
        context.report({ node: call.property, messageId: 'mayThrow', data });
      },
    };
  },
};
