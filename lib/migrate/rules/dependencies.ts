import type typescript from 'typescript';
import type { Rewriter, Rule } from '../rewriter.js';
import { isNeverthrow } from '../symbols.js';

/** A Result from a dependency stays neverthrow's, and so is converted where it comes in. */
export const dependencies: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  const { parent } = node;
  if (ts.isSourceFile(node)) return false;
  const declared = declaredTypeOf(node, rewriter);
  if (!declared || isAdopted(node, ts)) return false;
  if (ts.isCallExpression(parent) && parent.expression === node) return false;

  const kind = symbols.kindOf(declared);
  const settled = symbols.checker.getAwaitedType(declared);
  const isOptional = ts.isOptionalChain(node);
  if (kind && !isOptional)
    rewriter.wrap(
      node,
      `${rewriter.value(kind === 'ResultAsync' ? 'AsyncResult' : 'Result')}.adopt(`,
      ')',
    );
  else if (settled && symbols.kindOf(settled) && !isOptional)
    rewriter.wrap(node, '', `.then(${rewriter.value('Result')}.adopt)`);
  else if (symbols.holdsResult(declared))
    rewriter.report(
      node,
      "This holds a dependency's Result, which stays neverthrow's. Convert it with Result.adopt",
    );
  return false;
};

/** What a dependency declares a call to give, or a value to be. Before its type parameters are filled in, since they bring ours. */
function declaredTypeOf(node: typescript.Node, rewriter: Rewriter): typescript.Type | undefined {
  const {
    ts,
    symbols: { checker },
  } = rewriter;
  const isForeign = (declaration: typescript.Node): boolean => {
    const file = declaration.getSourceFile();
    return (
      !rewriter.isOwn(file) && !isNeverthrow(file) && !/\/lib\.[\w.]+\.d\.ts$/.test(file.fileName)
    );
  };
  if (ts.isCallExpression(node)) {
    const declaration = checker.getResolvedSignature(node)?.declaration;
    const isDeclared = declaration && !ts.isJSDocSignature(declaration) && isForeign(declaration);
    return isDeclared
      ? checker.getSignatureFromDeclaration(declaration)?.getReturnType()
      : undefined;
  }
  const isRead = ts.isIdentifier(node)
    ? !['name', 'propertyName'].some((key) => Reflect.get(node.parent, key) === node)
    : ts.isPropertyAccessExpression(node);
  if (!isRead) return undefined;
  if (ts.findAncestor(node, ts.isTypeNode)) return undefined;
  const found = checker.getSymbolAtLocation(node);
  const declaration = (
    found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found
  )?.valueDeclaration;
  return declaration && !ts.isSourceFile(declaration) && isForeign(declaration)
    ? checker.getTypeAtLocation(declaration)
    : undefined;
}

function isAdopted({ parent }: typescript.Node, ts: typeof typescript): boolean {
  const isAdopt = (node: typescript.Node | undefined): boolean =>
    node !== undefined && ts.isPropertyAccessExpression(node) && node.name.text === 'adopt';
  if (ts.isCallExpression(parent)) return isAdopt(parent.expression);
  return (
    ts.isPropertyAccessExpression(parent) &&
    ts.isCallExpression(parent.parent) &&
    isAdopt(parent.parent.arguments[0])
  );
}
