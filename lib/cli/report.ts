import { inert } from '../debug/internal.js';

/** Writes a line to stderr. A document's text cannot steer the terminal through it. */
export function report(line: string): void {
  process.stderr.write(`${inert(line)}\n`);
}
