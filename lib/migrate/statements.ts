import type typescript from 'typescript';
import type { Rewriter } from './rewriter.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

type Specifier = typescript.ImportSpecifier | typescript.ExportSpecifier;

/** The end of an import or export, with the quotes and the semicolon of another. */
export function fromTwotrack(
  model: typescript.ImportDeclaration | typescript.ExportDeclaration | undefined,
): string {
  const quote = model?.moduleSpecifier?.getText()[0] ?? "'";
  return `from ${quote}twotrack${quote}${!model || model.getText().endsWith(';') ? ';' : ''}`;
}

/** Puts a text in the place of an import or export, or takes its line out. Its comments stay. */
export function removeStatement(
  statement: typescript.ImportDeclaration | typescript.ExportDeclaration,
  replacement: string,
  rewriter: Rewriter,
): void {
  const { text } = rewriter.file;
  const start = statement.getStart();
  const comments =
    text.slice(start, statement.moduleSpecifier?.pos ?? statement.end).match(COMMENT) ?? [];
  const lines = [...comments, replacement]
    .filter(Boolean)
    .join(text.includes('\r\n') ? '\r\n' : '\n');
  const isAlone = lines === '' && (start === 0 || text[start - 1] === '\n');
  const rest = isAlone
    ? (/^[ \t]*\r?\n/.exec(text.slice(statement.end, statement.end + 80))?.[0] ?? '')
    : '';
  rewriter.splice(start, statement.end + rest.length, lines);
}

/** Takes specifiers out of their list, each with one comma. Comments between them stay. */
export function removeFromList(gone: readonly Specifier[], rewriter: Rewriter): void {
  const { text } = rewriter.file;
  const list: readonly Specifier[] = gone[0]?.parent.elements ?? [];
  const lastKept = list.findLastIndex((one) => !gone.includes(one));
  for (const specifier of gone) {
    const index = list.indexOf(specifier);
    const [before, after] = [list[index - 1], list[index + 1]];
    const [start, end] =
      index < lastKept || !before
        ? [specifier.getStart(), after?.getStart() ?? specifier.end]
        : [before.end, specifier.end];
    const comments = (text.slice(start, end).match(COMMENT) ?? []).map(
      (one) => ` ${one}${text.includes('\r\n') ? '\r\n' : '\n'}`,
    );
    rewriter.splice(start, end, comments.join(''));
  }
}
