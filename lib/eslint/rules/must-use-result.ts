import type { TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { enclosingFunction, is, isFunction, isNamedMember } from '../syntax.js';
import { classOf, Types, type Rule } from '../types.js';

/** The methods that look at an error. */
const REPORTING = ['tapErr', 'log'];

/** The methods that add no error, and so leave a reported chain reported. */
const HARMLESS = ['map', 'mapAsync', 'tap', 'finally', 'trace', 'toAsync', 'toPromise'];

/** The methods that ignore what their callback returns. */
const EFFECTS = ['tap', 'tapErr', 'tapNone', 'finally'];

/** The methods that give back the array which they changed. */
const IN_PLACE = ['sort', 'reverse', 'fill', 'copyWithin'];

export const mustUseResult: Rule<'discarded' | 'ignored' | 'ignoredStep'> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Require that the error of a Result is handled, passed on or dropped on purpose',
    },
    schema: [],
    messages: {
      discarded:
        'This can fail, and its error is dropped. Return it, handle it with match, orElse, tapErr or log, or put `void` before it.',
      ignored:
        'This can fail, and `{{name}}` drops its error. Handle it with match, orElse, tapErr or log, or put `void` before it.',
      ignoredStep:
        'This can fail, and `tap` drops its error. Use `{{step}}` in place of `tap` to fail the chain with it, or handle it with match, orElse, tapErr or log.',
    },
  },
  create(context) {
    const types = new Types(context);
    const returns = new Map<TSESTree.Node | undefined, TSESTree.Node[]>();

    function mayFail(type: typescript.Type, depth = 0): boolean {
      return types.settledMembersOf(type).some((member) => {
        if (types.isFailure(member)) return true;
        // Bounded, since an array type may hold itself.
        const item =
          depth < 3 && types.checker.isArrayLikeType(member) && member.getNumberIndexType();
        return item ? mayFail(item, depth + 1) : false;
      });
    }

    /** The parts of a discarded expression whose errors go unseen. */
    function droppedIn(node: TSESTree.Node | null): TSESTree.Node[] {
      if (
        !node ||
        is(node, 'AssignmentExpression', 'UnaryExpression', 'UpdateExpression', 'Literal')
      )
        return [];
      if (is(node, 'YieldExpression') && !node.delegate) return [];
      if (is(node, 'AwaitExpression', 'SpreadElement')) return droppedIn(node.argument);
      if (is(node, 'ChainExpression', 'TSNonNullExpression', 'TSSatisfiesExpression'))
        return droppedIn(node.expression);
      if (is(node, 'ConditionalExpression'))
        return [node.consequent, node.alternate].flatMap(droppedIn);
      // A name on the left is only being tested for presence.
      if (is(node, 'LogicalExpression'))
        return (
          is(node.left, 'Identifier', 'MemberExpression') ? [node.right] : [node.left, node.right]
        ).flatMap(droppedIn);
      // The others are reported wherever the sequence stands.
      if (is(node, 'SequenceExpression')) return node.expressions.slice(-1).flatMap(droppedIn);
      if (is(node, 'ArrayExpression')) return node.elements.flatMap(droppedIn);
      return mayFail(types.of(node)) && !isReported(node) ? [node] : [];
    }

    function isReported(node: TSESTree.Node): boolean {
      if (!is(node, 'CallExpression') || !isNamedMember(node.callee)) return false;
      const ours = types.methodCall(node, [...REPORTING, ...HARMLESS]);
      if (ours) return REPORTING.includes(ours.name) || isReported(ours.receiver);

      const { object, property } = node.callee;
      const [first] = node.arguments;
      if (IN_PLACE.includes(property.name)) return is(object, 'Identifier', 'MemberExpression');
      // These only gather what their argument gives.
      if (property.name === 'all' && is(object, 'Identifier') && object.name === 'Promise')
        return droppedIn(first ?? null).length === 0;
      return (
        ['map', 'then'].includes(property.name) &&
        isFunction(first) &&
        droppedBy(first).length === 0
      );
    }

    /** The same for a callback whose answers are discarded. */
    function droppedBy(callback: TSESTree.Node): TSESTree.Node[] {
      if (!isFunction(callback))
        return types.returnedBy(callback).some((type) => mayFail(type)) ? [callback] : [];
      return (
        is(callback.body, 'BlockStatement') ? (returns.get(callback) ?? []) : [callback.body]
      ).flatMap(droppedIn);
    }

    function report(nodes: TSESTree.Node[]): void {
      for (const node of nodes) context.report({ node, messageId: 'discarded' });
    }

    /** The method that is like `tap` but keeps this callback's error, if the class has one. */
    function stepFor(owner: string, callback: TSESTree.Node): string | undefined {
      const answers = types
        .returnedBy(callback)
        .flatMap((type) => types.settledMembersOf(type))
        .map(classOf);
      const givesOnly = (...names: (string | undefined)[]): boolean =>
        answers.every((answer) => names.includes(answer));
      if (owner.endsWith('Result') && givesOnly('Result')) return 'check';
      if (owner.endsWith('Operation') && givesOnly('Result', 'Operation')) return 'andInclude';
      return undefined;
    }

    function checkEffect(call: TSESTree.CallExpression, callback: TSESTree.Node): void {
      const effect = types.methodCall(call, EFFECTS);
      if (!effect) return;
      const { owner, name } = effect;
      for (const node of droppedBy(callback)) {
        const step = name === 'tap' ? stepFor(owner, callback) : undefined;
        context.report({ node, messageId: step ? 'ignoredStep' : 'ignored', data: { name, step } });
      }
    }

    // On exit, when the return statements inside have been seen.
    return {
      ReturnStatement(node) {
        const owner = enclosingFunction(node);
        if (node.argument) returns.set(owner, [...(returns.get(owner) ?? []), node.argument]);
      },
      'ExpressionStatement:exit'({ expression }) {
        report(droppedIn(expression));
      },
      'SequenceExpression:exit'({ expressions }) {
        report(expressions.slice(0, -1).flatMap(droppedIn));
      },
      'CallExpression:exit'(call) {
        const [callback] = call.arguments;
        if (!callback || !isNamedMember(call.callee)) return;
        if (call.callee.property.name === 'forEach') report(droppedBy(callback));
        else checkEffect(call, callback);
      },
    };
  },
};
