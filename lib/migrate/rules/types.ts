import type typescript from 'typescript';
import type { OurName, Rule } from '../rewriter.js';
import { keepTypeArgument } from './type-arguments.js';

export const OUR_NAMES: Readonly<Partial<Record<string, OurName>>> = {
  Result: 'Result',
  ResultAsync: 'AsyncResult',
  Ok: 'Ok',
  Err: 'Err',
};

/** `ResultAsync<T, E>`, `Ok<T, E>` and their kin, wherever a type stands. */
export const types: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  const name = nameOf(node, ts);
  const ours = name && OUR_NAMES[symbols.keyAt(name) ?? ''];
  if (!ours) return false;
  if (ts.isImportTypeNode(node)) {
    rewriter.splice(node.getStart(), name.end, rewriter.type(ours));
    rewriter.pass(node.argument);
    rewriter.pass(name);
  } else rewriter.replace(name, rewriter.type(ours));
  if (ours === 'Ok' || ours === 'Err') keepTypeArgument(node, ours === 'Ok' ? 0 : 1, rewriter);
  return false;
};

function nameOf(node: typescript.Node, ts: typeof typescript): typescript.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isImportTypeNode(node)) return node.isTypeOf ? undefined : node.qualifier;
  const isExtended =
    ts.isExpressionWithTypeArguments(node) && ts.isInterfaceDeclaration(node.parent.parent);
  return isExtended ? node.expression : undefined;
}
