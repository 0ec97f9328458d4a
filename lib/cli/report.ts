import { inert } from '../debug/internal.js';

/** Writes a line to stderr. A document's text cannot steer the terminal through it. */
export function report(line: string): void {
  process.stderr.write(`${inert(line)}\n`);
}

/** Returns a function that reports a warning, and adds it to the list that the summary counts. */
export function warnInto(warnings: string[]): (warning: string) => void {
  return (warning) => {
    warnings.push(warning);
    report(`warning: ${warning}`);
  };
}
