import type typescript from 'typescript';
import type { Rewriter, Rule } from '../rewriter.js';
import { rewriteCall, TARGETS, type Target } from './calls.js';

/** The last name of everything that neverthrow exports as a value. */
const LAST_NAMES = new Set(
  Object.keys(TARGETS)
    .map((key) => key.replace(/.*\./, ''))
    .concat('Result', 'ResultAsync', 'Ok', 'Err'),
);

const CONSTRUCTORS: Readonly<Partial<Record<string, Target>>> = {
  Ok: { owner: 'Result', name: 'ok' },
  Err: { owner: 'Result', name: 'err' },
  ResultAsync: { owner: 'AsyncResult', name: 'from' },
};

/** `ok`, `ResultAsync.combine`, `new Ok` and their kin: called, or passed as a value. */
export function functions(imported: ReadonlySet<string>): Rule {
  return (node, rewriter) => {
    const { ts, symbols } = rewriter;
    if (ts.isShorthandPropertyAssignment(node) && imported.has(node.name.text)) {
      const target =
        TARGETS[symbols.keyOf(symbols.checker.getShorthandAssignmentValueSymbol(node)) ?? ''];
      if (target) rewriter.replace(node, `${node.name.text}: ${asValue(target, rewriter)}`);
      return target !== undefined;
    }
    const key = isReference(node, imported, ts) ? symbols.keyAt(node) : undefined;
    if (key === undefined || key.startsWith('#')) return false;

    const { parent } = node;
    const isCalled =
      (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === node;
    const target = ts.isNewExpression(parent) && isCalled ? CONSTRUCTORS[key] : TARGETS[key];
    if (target && isCalled) return rewriteCall(parent, target, rewriter) || keep(node, rewriter);
    if (target) rewriter.replace(node, asValue(target, rewriter));
    else if (
      key === 'ResultAsync' &&
      (ts.isTypeQueryNode(parent) || isInstanceTest(parent, ts) || ts.isCallExpression(parent))
    )
      rewriter.replace(node, rewriter.value('AsyncResult'));
    else {
      const isExtended = ts.isExpressionWithTypeArguments(parent);
      rewriter.report(
        node,
        isExtended
          ? `A class cannot extend twotrack's ${key}: hold one in a field`
          : `${node.getText()} is used in a way that has no counterpart`,
      );
      keep(node, rewriter);
    }
    return true;
  };
}

export function isInstanceTest(
  node: typescript.Node,
  ts: typeof typescript,
): node is typescript.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
}

function isReference(
  node: typescript.Node,
  imported: ReadonlySet<string>,
  ts: typeof typescript,
): boolean {
  if (ts.isPropertyAccessExpression(node)) return LAST_NAMES.has(node.name.text);
  if (ts.isQualifiedName(node)) return LAST_NAMES.has(node.right.text);
  return ts.isIdentifier(node) && imported.has(node.text);
}

/** Leaves a name as it is, and so keeps its import. */
function keep(node: typescript.Node, rewriter: Rewriter): true {
  if (rewriter.ts.isIdentifier(node)) rewriter.untouched.push(node);
  else node.forEachChild((child) => void keep(child, rewriter));
  return true;
}

function asValue({ owner, name }: Target, rewriter: Rewriter): string {
  const ours = rewriter.value(owner);
  if (name === 'all' && owner === 'AsyncResult')
    return `((results) => ${ours}.ok(Promise.all(results)).andThen(${rewriter.value('Result')}.all))`;
  return `${ours}.${name}`;
}
