import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Validator } from '../../lib/client/index.js';
import type { Project } from './project.js';

/** Puts every example of a whole success through the generated validator, and compares with Ajv. */
export async function checkValidation({
  folder,
  examples,
  valid,
}: Project): Promise<{ counts: string[]; faults: string[] }> {
  const file = pathToFileURL(path.join(folder, 'checked/validation.ts'));
  // Cast: this is what the generated module exports.
  const { validator } = (await import(file.href)) as { validator: Validator };
  const verdicts = examples.flatMap((example) => {
    const [, method, route, status] = /^(\w+) (\S+) (2\d\d)$/.exec(example.place) ?? [];
    if (example.kind !== 'response' || !method || !route) return [];
    const response = { status: Number(status), headers: new Headers(), body: example.value };
    const check = () => validator.check(response, { method, path: route }, undefined, JSON);
    return {
      isValid: valid.includes(example),
      error: check(),
      check,
      text: JSON.stringify(example.value),
    };
  });

  const good = verdicts.filter(({ isValid }) => isValid);
  const bad = verdicts.filter(({ isValid }) => !isValid);
  const faults = good.flatMap(({ error }) =>
    error ? `--validate refuses a valid example: ${error.message}` : [],
  );
  const refused = bad.filter(({ error }) => error).length;
  return {
    counts: [
      `--validate: accepts ${good.length - faults.length} of ${good.length} valid successes, refuses ${refused} of ${bad.length} invalid ones`,
      ...(good.length > 0 ? [costOf(good)] : []),
    ],
    faults,
  };
}

/** The mean CPU time of a check beside that of `JSON.parse`, as the best of interleaved rounds. */
function costOf(bodies: readonly { check: () => unknown; text: string }[]): string {
  const repeats = Math.ceil(2000 / bodies.length);
  const microseconds = (job: (body: (typeof bodies)[number]) => unknown): number => {
    const start = process.cpuUsage();
    for (let count = 0; count < repeats; count++) bodies.forEach(job);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / repeats / bodies.length;
  };
  let [checking, parsing] = [Infinity, Infinity];
  for (let round = 0; round < 7; round++) {
    checking = Math.min(
      checking,
      microseconds(({ check }) => check()),
    );
    parsing = Math.min(
      parsing,
      microseconds(({ text }) => JSON.parse(text)),
    );
  }
  const bytes = Math.round(bodies.reduce((sum, { text }) => sum + text.length, 0) / bodies.length);
  return `--validate: ${checking.toFixed(1)} µs for a mean body of ${bytes} bytes, ${(checking / parsing).toFixed(1)} times JSON.parse`;
}
