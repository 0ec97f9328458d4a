import type { TSESTree } from '@typescript-eslint/utils';

/** Narrows a node by its type, without loading typescript-eslint's enum of them at run time. */
export function is<Name extends keyof typeof TSESTree.AST_NODE_TYPES>(
  node: TSESTree.Node | undefined,
  ...names: Name[]
): node is Extract<TSESTree.Node, { type: (typeof TSESTree.AST_NODE_TYPES)[Name] }> {
  const wanted: readonly (string | undefined)[] = names;
  return wanted.includes(node?.type);
}

export function isNamedMember(
  node: TSESTree.Node,
): node is TSESTree.MemberExpression & { property: TSESTree.Identifier } {
  return is(node, 'MemberExpression') && !node.computed && is(node.property, 'Identifier');
}

type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

export function isFunction(node: TSESTree.Node | undefined): node is FunctionNode {
  return is(node, 'ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration');
}

export function enclosingFunction({ parent }: TSESTree.Node): FunctionNode | undefined {
  return !parent ? undefined : isFunction(parent) ? parent : enclosingFunction(parent);
}
