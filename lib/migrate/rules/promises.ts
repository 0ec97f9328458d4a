import type typescript from 'typescript';
import type { Rewriter, Rule } from '../rewriter.js';

/**
 * An AsyncResult is iterable, for `yield*`. What takes a promise or a list, as RxJS does, would
 * infer the types of both, and so is given the promise.
 */
export const promises: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  if (!ts.isCallExpression(node) && !ts.isIdentifier(node)) return false;
  const wanted = declaredFor(node, rewriter);
  const takesBoth =
    wanted?.isUnion() && symbols.isThenable(wanted) && wanted.types.some(isIterable);
  if (takesBoth && symbols.kindAt(node) === 'ResultAsync') rewriter.wrap(node, '', '.toPromise()');
  return false;
};

function isIterable(type: typescript.Type): boolean {
  return type.getSymbol()?.name === 'Iterable';
}

/** What a function declares for an argument, or for the result of a callback, before inference. */
function declaredFor(node: typescript.Node, rewriter: Rewriter): typescript.Type | undefined {
  const { ts } = rewriter;
  const { checker } = rewriter.symbols;
  const { parent } = node;
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
  if (isBranch || ts.isParenthesizedExpression(parent)) return declaredFor(parent, rewriter);

  let type: typescript.Type | undefined;
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const callback = ts.findAncestor(parent, ts.isFunctionLike);
    type = callback && declaredFor(callback, rewriter)?.getCallSignatures()[0]?.getReturnType();
  } else if (ts.isCallExpression(parent) && parent.expression !== node) {
    const index = parent.arguments.findIndex((argument) => argument === node);
    const parameter = checker.getResolvedSignature(parent)?.declaration?.parameters[index];
    type = parameter && checker.getTypeAtLocation(parameter);
  }
  return type && (checker.getBaseConstraintOfType(type) ?? type);
}
