import type typescript from 'typescript';
import type { OurName, Rewriter } from './rewriter.js';
import { OUR_NAMES } from './rules/types.js';
import { fromTwotrack, removeFromList, removeStatement } from './statements.js';
import type { Symbols } from './symbols.js';

type Binding = typescript.ImportSpecifier | typescript.NamespaceImport | typescript.ImportClause;

/** What a file imports of neverthrow, also through other modules, and of twotrack. */
export class Imports {
  /** The local names that stand for something of neverthrow's. */
  readonly names = new Set<string>();
  private readonly declarations: typescript.ImportDeclaration[];
  private readonly keys = new Map<Binding, string>();
  /** The local names that the file has for ours already. */
  private readonly present = new Map<string, Binding>();

  constructor(
    private readonly ts: typeof typescript,
    private readonly symbols: Symbols,
    private readonly file: typescript.SourceFile,
  ) {
    this.declarations = file.statements.filter(ts.isImportDeclaration);
    for (const declaration of this.declarations) {
      for (const binding of bindingsOf(declaration, ts)) {
        const key = binding.name && symbols.keyAt(binding.name);
        if (key !== undefined) this.keys.set(binding, key);
        if (key !== undefined && binding.name) this.names.add(binding.name.text);
        if (
          moduleOf(declaration) === 'twotrack' &&
          ts.isImportSpecifier(binding) &&
          !ts.isTypeOnlyImportDeclaration(binding)
        )
          this.present.set((binding.propertyName ?? binding.name).text, binding);
      }
    }
  }

  /** Our names in this file: an alias stays, and a name that something else has is avoided. */
  localNames(kept: ReadonlySet<Binding> = new Set()): (name: OurName) => string {
    const taken = this.takenNames(kept);
    return (name) => {
      const [alias] =
        [...this.keys].find(
          ([binding, key]) => OUR_NAMES[key] === name && binding.name?.text !== key,
        ) ?? [];
      const wanted = this.present.get(name)?.name?.text ?? alias?.name?.text ?? name;
      let local = wanted;
      for (let count = 1; taken.has(local); count++)
        local = `Twotrack${name}${count > 1 ? count : ''}`;
      return local;
    };
  }

  /** The bindings of neverthrow's that the code still uses. */
  keptBy({ untouched }: Rewriter): Set<Binding> {
    return new Set([...this.keys.keys()].filter((binding) => this.isUsed(binding, untouched)));
  }

  /** Takes out what is no longer used, and brings in ours where the first of that stood. */
  rewrite(rewriter: Rewriter, localNameOf: (name: OurName) => string): void {
    const { ts, file } = this;
    const kept = this.keptBy(rewriter);
    let ours = this.declarationOf(rewriter, localNameOf);
    const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n';
    for (const declaration of this.declarations) {
      const all = bindingsOf(declaration, ts);
      const gone = all.filter((binding) =>
        this.keys.has(binding) ? !kept.has(binding) : this.wasEmptied(binding, rewriter),
      );
      if (gone.length === 0) continue;
      if (gone.length === all.length) removeStatement(declaration, ours, rewriter);
      else {
        removeFromList(gone.filter(ts.isImportSpecifier), rewriter);
        if (ours) rewriter.splice(declaration.getStart(), declaration.getStart(), ours + lineEnd);
      }
      ours = '';
    }
    const first = file.statements.find(
      (one) => !(ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression)),
    );
    const position = this.declarations[0]?.getStart() ?? first?.getStart(file, true) ?? 0;
    // First among the edits at its place.
    if (ours) rewriter.edits.unshift({ start: position, end: position, text: ours + lineEnd });
  }

  private declarationOf({ needed }: Rewriter, localNameOf: (name: OurName) => string): string {
    const missing = [...needed].filter(
      ([name]) => this.present.get(name)?.name?.text !== localNameOf(name),
    );
    if (missing.length === 0) return '';
    const hasValues = missing.some(([, isValue]) => isValue);
    const specifiers = missing
      .toSorted(([one], [other]) => one.localeCompare(other))
      .map(
        ([name, isValue]) =>
          `${hasValues && !isValue ? 'type ' : ''}${name}${localNameOf(name) === name ? '' : ` as ${localNameOf(name)}`}`,
      );
    return `import ${hasValues ? '' : 'type '}{ ${specifiers.join(', ')} } ${fromTwotrack(this.declarations[0])}`;
  }

  private isUsed({ name }: Binding, identifiers: readonly typescript.Identifier[]): boolean {
    const {
      ts,
      symbols: { checker },
    } = this;
    const symbol = name && checker.getSymbolAtLocation(name);
    const symbolAt = (one: typescript.Identifier): unknown =>
      ts.isShorthandPropertyAssignment(one.parent)
        ? checker.getShorthandAssignmentValueSymbol(one.parent)
        : checker.getSymbolAtLocation(one);
    return identifiers.some((one) => one.text === name?.text && symbolAt(one) === symbol);
  }

  /** Whether it is the namespace of a barrel, of which only neverthrow's names were used. */
  private wasEmptied(binding: Binding, { edits, untouched }: Rewriter): boolean {
    if (!this.ts.isNamespaceImport(binding) || this.isUsed(binding, untouched)) return false;
    return edits.some(
      ({ start, end }) => end > start && this.file.text.startsWith(`${binding.name.text}.`, start),
    );
  }

  /** The names that are declared in any scope of the file, or used without an import. */
  private takenNames(kept: ReadonlySet<Binding>): Set<string> {
    const { ts } = this;
    const bindings = [
      ...this.present.values(),
      ...[...this.keys.keys()].filter((one) => !kept.has(one)),
    ];
    const free = new Set<typescript.Node>(bindings);
    const freeNames = new Set(bindings.map(({ name }) => name?.text));
    const taken = new Set<string>();
    const visit = (node: typescript.Node): void => {
      if (free.has(node)) return;
      if (ts.isIdentifier(node)) {
        const { parent } = node;
        const isMember =
          (ts.isPropertyAccessExpression(parent) ||
            ts.isPropertyAssignment(parent) ||
            ts.isClassElement(parent) ||
            ts.isTypeElement(parent) ||
            ts.isEnumMember(parent) ||
            ts.isExportSpecifier(parent)) &&
          parent.name === node;
        const isQualified =
          (ts.isQualifiedName(parent) && parent.right === node) ||
          ts.isImportTypeNode(parent) ||
          Reflect.get(parent, 'propertyName') === node;
        const isDeclared =
          Reflect.get(parent, 'name') === node && !ts.isShorthandPropertyAssignment(parent);
        if (!isMember && !isQualified && (isDeclared || !freeNames.has(node.text)))
          taken.add(node.text);
      }
      node.forEachChild(visit);
    };
    visit(this.file);
    return taken;
  }
}

function bindingsOf(
  { importClause }: typescript.ImportDeclaration,
  ts: typeof typescript,
): Binding[] {
  const named = importClause?.namedBindings;
  const others = named && ts.isNamedImports(named) ? named.elements : named ? [named] : [];
  return [...(importClause?.name ? [importClause] : []), ...others];
}

function moduleOf({ moduleSpecifier }: typescript.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}
