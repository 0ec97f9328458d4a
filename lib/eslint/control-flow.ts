// What runs after a statement, as far as the syntax and the type `never` tell.
import type { TSESTree } from '@typescript-eslint/utils';
import { is } from './syntax.js';

const LOOPS = [
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
] as const;

/** The statement that a `break` ends. */
export function targetOf(jump: TSESTree.BreakStatement): TSESTree.Node | undefined {
  for (let node: TSESTree.Node | undefined = jump.parent; node; node = node.parent) {
    if (!jump.label && is(node, 'SwitchStatement', ...LOOPS)) return node;
    if (is(node, 'LabeledStatement') && node.label.name === jump.label?.name) return node.body;
  }
  return undefined;
}

/** What `leaves` cannot read from a statement's own syntax. */
export interface FlowFacts {
  /** The statements that a `break` ends. */
  readonly breakTargets: ReadonlySet<TSESTree.Node | undefined>;
  /** Whether the expression has the type `never`, as `process.exit()` has. */
  isNever(expression: TSESTree.Expression): boolean;
  /** Whether the `switch` has a case or a default for every value. */
  isExhaustive(node: TSESTree.SwitchStatement): boolean;
}

/** Whether a statement never goes on to the one after it. */
export function leaves(node: TSESTree.Node | null, facts: FlowFacts): boolean {
  if (!node || facts.breakTargets.has(node)) return false;
  const exits = (part: TSESTree.Node | null): boolean => leaves(part, facts);
  if (is(node, 'ExpressionStatement')) return facts.isNever(node.expression);
  if (is(node, 'BlockStatement')) return node.body.some(exits);
  if (is(node, 'LabeledStatement', 'CatchClause')) return exits(node.body);
  if (is(node, 'IfStatement')) return exits(node.consequent) && exits(node.alternate);
  if (is(node, 'TryStatement'))
    return exits(node.finalizer) || (exits(node.block) && (!node.handler || exits(node.handler)));
  if (is(node, 'SwitchStatement')) return everyCaseLeaves(node, facts) && facts.isExhaustive(node);
  return is(node, 'ReturnStatement', 'ThrowStatement', 'ContinueStatement', 'BreakStatement');
}

/** Whether no case goes on to the code after the `switch`. */
export function everyCaseLeaves(node: TSESTree.SwitchStatement, facts: FlowFacts): boolean {
  // Without a `break`, a case that does not leave falls through, so the last case decides.
  const last = node.cases.at(-1)?.consequent ?? [];
  return !facts.breakTargets.has(node) && last.some((part) => leaves(part, facts));
}

/**
 * Whether code follows a statement, in its own block or in one around it. The search stops at a
 * function, at a loop, and at a statement for which `isBarrier` returns true.
 */
export function isFollowedByCode(
  node: TSESTree.Node,
  isBarrier: (around: TSESTree.Node) => boolean,
): boolean {
  const { parent } = node;
  if (!parent || isBarrier(parent)) return false;
  if (is(parent, 'BlockStatement', 'Program', 'StaticBlock', 'TSModuleBlock', 'SwitchCase')) {
    const siblings: TSESTree.Node[] = is(parent, 'SwitchCase') ? parent.consequent : parent.body;
    if (siblings.slice(siblings.indexOf(node) + 1).some(runs)) return true;
  } else if (
    !is(parent, 'IfStatement', 'TryStatement', 'CatchClause', 'LabeledStatement', 'SwitchStatement')
  )
    return false;
  return isFollowedByCode(parent, isBarrier);
}

function runs(statement: TSESTree.Node): boolean {
  return !is(
    statement,
    'EmptyStatement',
    'FunctionDeclaration',
    'TSTypeAliasDeclaration',
    'TSInterfaceDeclaration',
  );
}
