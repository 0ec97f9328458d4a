import { Types, type Rule } from '../types.js';

/** The methods whose first argument is a callback that a sync class would not wait for. */
const METHODS = [
  'map',
  'mapErr',
  'mapTry',
  'tap',
  'tapErr',
  'tapNone',
  'finally',
  'ensure',
  'filter',
  'check',
  'andThen',
  'orElse',
];

/** Those of them that Result and Maybe have with `Async` after the name. */
const WITH_ASYNC_FORM = ['map', 'andThen', 'orElse'];

export const noAsyncInSyncChain: Rule<'notAwaited' | 'replace'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a callback that returns a promise in a sync chain' },
    hasSuggestions: true,
    schema: [],
    messages: {
      notAwaited:
        '`{{name}}` does not wait for this callback, nor see it reject. Use `{{replacement}}`, and await the chain.',
      replace: 'Use `{{replacement}}`.',
    },
  },
  create(context) {
    const types = new Types(context);
    return {
      CallExpression(node) {
        const [callback] = node.arguments;
        const call = types.methodCall(node, METHODS);
        if (!callback || !call || call.owner.startsWith('Async')) return;
        const answers = types.returnedBy(callback).flatMap((type) => types.membersOf(type));
        if (!answers.some((answer) => types.isThenable(answer))) return;

        const { owner, name, property } = call;
        const replacement =
          owner !== 'Operation' && WITH_ASYNC_FORM.includes(name)
            ? `${name}Async`
            : `toAsync().${name}`;
        const data = { name, replacement };
        context.report({
          node: callback,
          messageId: 'notAwaited',
          data,
          suggest: [
            {
              messageId: 'replace',
              data,
              fix: (fixer) => fixer.replaceText(property, replacement),
            },
          ],
        });
      },
    };
  },
};
