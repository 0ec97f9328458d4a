import type typescript from 'typescript';
import type { Rewriter } from '../rewriter.js';

type Generic = typescript.Node & {
  readonly typeArguments?: typescript.NodeArray<typescript.TypeNode> | undefined;
};

/** Keeps the type argument at one index, or none. What is dropped is passed over by the rules. */
export function keepTypeArgument(
  { typeArguments }: Generic,
  index: number | undefined,
  rewriter: Rewriter,
  member?: typescript.Node,
): void {
  if (!typeArguments) return;
  const kept = index === undefined ? undefined : typeArguments[index];
  const [open, close] = [typeArguments.pos - 1, closeOf(typeArguments, rewriter)];
  for (const dropped of typeArguments.filter((one) => one !== kept)) rewriter.pass(dropped);
  if (!kept) rewriter.splice(open, close + 1, '', member);
  else if (typeArguments.length > 1) {
    if (index === 0) rewriter.splice(kept.end, typeArguments.at(-1)?.end ?? close, '');
    else rewriter.splice(typeArguments[0]?.getStart() ?? open, kept.getStart(), '');
  }
}

/** The texts of the type arguments as they are afterwards. They are taken from their place. */
export function takeTypeArguments(
  node: Generic,
  rewriter: Rewriter,
  member?: typescript.Node,
): string[] {
  const texts = (node.typeArguments ?? []).map((one: typescript.TypeNode) => rewriter.take(one));
  keepTypeArgument(node, undefined, rewriter, member);
  return texts;
}

/** Gives a function that is written in place a return type, unless it has one. */
export function declareReturn(
  callback: typescript.Node | undefined,
  type: string,
  rewriter: Rewriter,
  member: typescript.Node,
): void {
  const { ts } = rewriter;
  if (
    !callback ||
    !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)) ||
    callback.type
  )
    return;
  const isAsync = ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async;
  const text = `: ${isAsync ? `Promise<${type}>` : type}`;
  const close = callback.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  const [bare] = callback.parameters;
  if (close) rewriter.splice(close.end, close.end, text, member);
  else if (bare) rewriter.splice(bare.getStart(), bare.end, `(${bare.getText()})${text}`, member);
}

/** Asserts an expression's type, in parentheses where `as` would bind too loosely. */
export function assertType(node: typescript.Node, type: string, rewriter: Rewriter): void {
  const { ts } = rewriter;
  const { parent } = node;
  const isLoose =
    ts.isVariableDeclaration(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isPropertyAssignment(parent) ||
    (ts.isCallExpression(parent) && parent.expression !== node);
  rewriter.wrap(node, isLoose ? '' : '(', ` as ${type}${isLoose ? '' : ')'}`);
}

function closeOf(list: typescript.NodeArray<typescript.Node>, { ts, file }: Rewriter): number {
  const scanner = ts.createScanner(
    file.languageVersion,
    true,
    file.languageVariant,
    file.text,
    undefined,
    list.end,
  );
  scanner.scan();
  return scanner.getTokenStart();
}
