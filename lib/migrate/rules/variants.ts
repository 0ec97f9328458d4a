import type typescript from 'typescript';
import type { Rewriter, Rule } from '../rewriter.js';
import { isInstanceTest } from './functions.js';

/** `instanceof Ok` and `instanceof Err`. */
export const instanceTests: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  if (!isInstanceTest(node, ts)) return false;
  const { left, right } = node;
  const variant = symbols.keyAt(right);
  if (variant !== 'Ok' && variant !== 'Err') return false;

  const kind = symbols.kindAt(left);
  if (kind && kind !== 'ResultAsync') {
    if (!ts.isLeftHandSideExpression(left)) rewriter.wrap(left, '(', ')');
    rewriter.splice(left.end, node.end, `.is${variant}`);
  } else if (/^[\w$.]+$/.test(left.getText())) {
    rewriter.wrap(left, `(${rewriter.value('Result')}.isResult(`, '');
    rewriter.splice(left.end, node.end, `) && ${left.getText()}.is${variant})`);
  } else return false;
  rewriter.pass(right);
  return false;
};

/** `expect(result).toBeInstanceOf(Ok)`. Our variants have no classes to name. */
export const instanceMatchers: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const [expected] = node.arguments;
  const { name } = node.expression;
  if (name.text !== 'toBeInstanceOf' || !expected) return false;
  const variant = symbols.keyAt(expected);
  if (variant !== 'Ok' && variant !== 'Err') return false;
  const quote = /["']/.exec(rewriter.file.text)?.[0] ?? "'";
  rewriter.replace(name, 'toHaveProperty');
  rewriter.replace(expected, `${quote}is${variant}${quote}, true`);
  return false;
};

/** `ok(…)` gave an Ok, whose `value` could be read unasked. Ours gives a Result. */
export const payloads: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  if (!ts.isPropertyAccessExpression(node)) return false;
  const { name, expression } = node;
  const variant = name.text === 'value' ? 'Ok' : name.text === 'error' ? 'Err' : undefined;
  if (variant && symbols.kindAt(expression) === variant && isMadeSo(expression, rewriter))
    rewriter.splice(name.getStart(), name.end, variant === 'Ok' ? 'unwrap()' : 'unwrapErr()', name);
  return false;
};

/** Whether it is of one variant by how it was made, and not by narrowing or an annotation. */
function isMadeSo(node: typescript.Node, rewriter: Rewriter): boolean {
  const { ts, symbols } = rewriter;
  if (ts.isParenthesizedExpression(node) || ts.isAwaitExpression(node))
    return isMadeSo(node.expression, rewriter);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return true;
  const declaration = symbols.checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    declaration.type ||
    !declaration.initializer
  )
    return false;
  return (
    symbols.kindAt(declaration.name) !== 'Result' && isMadeSo(declaration.initializer, rewriter)
  );
}
