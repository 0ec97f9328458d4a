import type typescript from 'typescript';
import type { Rule } from '../rewriter.js';

const SERIALISER =
  /(^JSON\.stringify|^structuredClone|\.(json|send|postMessage|sendMessage|toMatch(Inline)?Snapshot))$/;

/** What no rewrite can keep, and no compiler will point to. */
export const hazards: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  if (
    ts.isStringLiteralLike(node) &&
    node.text === 'neverthrow' &&
    (ts.isCallExpression(node.parent) || ts.isExternalModuleReference(node.parent))
  )
    rewriter.report(node, 'neverthrow is mocked or loaded here at run time');
  if (!ts.isCallExpression(node) || !SERIALISER.test(node.expression.getText())) return false;
  const [given] = node.arguments;
  const parts: readonly typescript.Node[] =
    given && ts.isObjectLiteralExpression(given) ? given.properties : given ? [given] : [];
  if (parts.some((part) => symbols.holdsResult(symbols.checker.getTypeAtLocation(part), 1)))
    rewriter.report(
      node,
      'A Result is serialised here. Its JSON has the keys ok and err now, and not value and error',
    );
  return false;
};
