import type typescript from 'typescript';
import type { Rewriter } from './rewriter.js';
import { OUR_NAMES } from './rules/types.js';
import { fromTwotrack, removeFromList, removeStatement } from './statements.js';

const EVERYTHING = 'export { AsyncResult as ResultAsync, Result, type Err, type Ok }';

/**
 * Makes a barrel export our classes and types under neverthrow's names. Its functions go, since
 * the files that used them now import ours.
 */
export function rewriteExports(rewriter: Rewriter): void {
  const { ts, symbols, file } = rewriter;
  const model = file.statements.find(ts.isImportDeclaration);
  for (const statement of file.statements.filter(ts.isExportDeclaration)) {
    const { exportClause, moduleSpecifier } = statement;
    const from = fromTwotrack(moduleSpecifier ? statement : model);
    if (!exportClause || ts.isNamespaceExport(exportClause)) {
      if (!moduleSpecifier || symbols.keyAt(moduleSpecifier) !== '') continue;
      const everything = statement.isTypeOnly
        ? EVERYTHING.replaceAll('type ', '').replace('export', 'export type')
        : EVERYTHING;
      removeStatement(
        statement,
        `${exportClause ? `export ${exportClause.getText()}` : everything} ${from}`,
        rewriter,
      );
      rewriter.report(
        statement,
        "This no longer exports neverthrow's functions. Code outside the project that used them must use twotrack's",
      );
      continue;
    }

    const keyOf = (specifier: typescript.ExportSpecifier): string | undefined =>
      symbols.keyAt(specifier.name);
    const moved = exportClause.elements.filter((specifier) => keyOf(specifier) !== undefined);
    if (moved.length === 0) continue;
    const specifiers = moved.flatMap((specifier) => {
      const ours = OUR_NAMES[keyOf(specifier) ?? ''];
      const { text } = specifier.name;
      if (!ours)
        rewriter.report(
          specifier,
          `${text} is no longer exported here. Code outside the project that used it must use twotrack`,
        );
      const isType =
        statement.isTypeOnly || specifier.isTypeOnly || ours === 'Ok' || ours === 'Err';
      return ours ? `${isType ? 'type ' : ''}${ours}${ours === text ? '' : ` as ${text}`}` : [];
    });
    const replacement = specifiers.length > 0 ? `export { ${specifiers.join(', ')} } ${from}` : '';
    if (moved.length === exportClause.elements.length)
      removeStatement(
        statement,
        replacement || `export {}${from.endsWith(';') ? ';' : ''}`,
        rewriter,
      );
    else {
      removeFromList(moved, rewriter);
      if (replacement)
        rewriter.splice(
          statement.getStart(),
          statement.getStart(),
          replacement + (file.text.includes('\r\n') ? '\r\n' : '\n'),
        );
    }
  }
}
