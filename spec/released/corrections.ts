/** A released test that fails, or a released line that does not compile. */
export interface Failure {
  /** With its release, as in `1.0.0/spec/core/json.spec.ts`. */
  readonly file: string;
  /** The test's name or the line. A file that fails as a whole has none, and cannot be excused. */
  readonly place?: string;
  readonly message: string;
}

export interface Verdict {
  /** The failures that no entry lists. */
  readonly breaks: readonly Failure[];
  /** The entries that did not fail. */
  readonly stale: readonly string[];
}

const SEPARATOR = ' > ';

/** The line of corrected.txt that lists a failure. */
export const entryFor = ({ file, place }: Failure): string =>
  place === undefined ? file : `${file}${SEPARATOR}${place.replace(/\s+/g, ' ').trim()}`;

/** Reads the entries of corrected.txt, and refuses a line that is malformed or has no reason. */
export function readEntries(text: string): string[] {
  const entries: string[] = [];
  let hasReason = false;
  for (const [index, line] of text
    .split('\n')
    .map((raw) => raw.trim())
    .entries()) {
    if (line.startsWith('#')) continue;
    if (line === '') hasReason = false;
    else if (/^Reason: [^<]/.test(line)) hasReason = true;
    else if (hasReason && /^\d\S+ > \S/.test(line)) entries.push(line);
    else {
      throw new Error(
        `Line ${index + 1} of corrected.txt must be "Reason: <why>", or "<version>/<file> > <test>" right under a reason: ${line}`,
      );
    }
  }
  return entries;
}

/** Compares the failures with the entries for the files that `isWanted` accepts. */
export function judge(
  failures: readonly Failure[],
  entries: readonly string[],
  isWanted: (file: string) => boolean,
): Verdict {
  const failed = new Set(failures.map(entryFor));
  return {
    breaks: failures.filter((failure) => !entries.includes(entryFor(failure))),
    stale: entries.filter((entry) => isWanted(entry.split(SEPARATOR)[0]!) && !failed.has(entry)),
  };
}
