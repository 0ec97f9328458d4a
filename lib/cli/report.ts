/** Writes a line to stderr. A document's text cannot steer the terminal through it. */
export function report(line: string): void {
  const shown = line.replace(/\p{Cc}/gu, (character) => {
    return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
  process.stderr.write(`${shown}\n`);
}

/** Such as `1 tool` or `2 tools`. */
export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;
