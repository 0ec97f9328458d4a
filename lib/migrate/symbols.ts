import type typescript from 'typescript';
import type { Compiler } from './project/compiler.js';

/** What a value of neverthrow's is, as far as a rewrite cares. */
export type Kind = 'Ok' | 'Err' | 'Result' | 'ResultAsync';

export const isNeverthrow = ({ fileName }: typescript.SourceFile): boolean =>
  fileName.includes('/node_modules/neverthrow/');

/** Tells neverthrow's names and types from any others. */
export class Symbols {
  constructor(
    private readonly ts: Compiler,
    readonly checker: typescript.TypeChecker,
  ) {}

  /** Such as `ok`, `ResultAsync.combine` or `#isOk`; an empty text for the module itself. */
  keyOf(given: typescript.Symbol | undefined): string | undefined {
    const { ts, checker } = this;
    const symbol =
      given && given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
    const declaration = symbol?.declarations?.find((one) => isNeverthrow(one.getSourceFile()));
    if (!symbol || !declaration) return undefined;
    if (ts.isSourceFile(declaration)) return '';
    const { parent } = declaration;
    if (ts.isModuleBlock(parent)) return `${parent.parent.name.text}.${symbol.name}`;
    if (!ts.isClassDeclaration(parent) && !ts.isInterfaceDeclaration(parent)) return symbol.name;
    const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
    return `${isStatic ? `${parent.name?.text ?? ''}.` : '#'}${symbol.name}`;
  }

  keyAt(node: typescript.Node): string | undefined {
    return this.keyOf(this.checker.getSymbolAtLocation(node));
  }

  /** Nothing unless all of a type is neverthrow's, and all sync or all async. */
  kindOf(type: typescript.Type): Kind | undefined {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    const keys = new Set(
      (known.isUnion() ? known.types : [known]).map((member) => this.keyOf(member.getSymbol())),
    );
    if (keys.size === 2 && keys.has('Ok') && keys.has('Err')) return 'Result';
    return (['Ok', 'Err', 'ResultAsync'] as const).find(
      (kind) => keys.size === 1 && keys.has(kind),
    );
  }

  kindAt(node: typescript.Node): Kind | undefined {
    return this.kindOf(this.checker.getTypeAtLocation(node));
  }

  isThenable(type: typescript.Type): boolean {
    return (type.isUnion() ? type.types : [type]).some((member) => member.getProperty('then'));
  }

  /** Whether an expression is a function that may give a promise. */
  givesThenable(node: typescript.Node): boolean {
    const signatures = this.checker.getTypeAtLocation(node).getCallSignatures();
    return signatures.some((signature) => this.isThenable(signature.getReturnType()));
  }

  /** Whether a Result stands in a type: in a union, as a type argument, or in a function's signature. */
  holdsResult(type: typescript.Type, depth = 3): boolean {
    if (this.kindOf(type)) return true;
    if (depth === 0) return false;
    const { ts, checker } = this;
    // Cast: the flags say so, and it has no arguments unless it is a reference.
    const object =
      type.flags & ts.TypeFlags.Object ? (type as typescript.TypeReference) : undefined;
    const inner = [
      ...(type.isUnion() ? type.types : []),
      ...(object && object.objectFlags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(object)
        : []),
      ...type
        .getCallSignatures()
        .flatMap((signature) => [
          signature.getReturnType(),
          ...signature.parameters.map((one) => checker.getTypeOfSymbol(one)),
        ]),
    ];
    return inner.some((one) => this.holdsResult(one, depth - 1));
  }
}
