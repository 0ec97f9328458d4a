// Reads API Extractor's reports, in which a blank line parts one declaration from the next.

const declarationsOf = (report: string): string[] => report.split('\n\n');
const unexported = (declaration: string): string => declaration.replace(/^export /m, '');

/** A report without the unexported declarations that another report already shows. */
export function withoutShared(report: string, other: string): string {
  const shown = new Set(declarationsOf(other).map(unexported));
  return declarationsOf(report)
    .filter((declaration) => !(declaration.startsWith('// @public') && shown.has(declaration)))
    .join('\n\n');
}

/** The compiler's name for the expression that a class extends, which can carry no comment. */
const BASE_CLASS = /^const \w+_base:/;

/** What a public API must not have: `any`, and members without documentation. */
export function flawsOf(report: string): string[] {
  const lines = report.split('\n').map((line) => line.trim());
  return lines.flatMap((line, index) => {
    const isUndocumented = lines[index - 1]?.endsWith('(undocumented)') && !BASE_CLASS.test(line);
    // As a type, that is: not a method named `any`, nor a word in a string.
    const hasAny = /\bany\b(?![<(]|\??:)/.test(line.replace(/'[^']*'|"[^"]*"/g, ''));
    return [
      ...(isUndocumented ? [`undocumented: ${line}`] : []),
      ...(hasAny ? [`uses \`any\`: ${line}`] : []),
    ];
  });
}
