import type { StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import { Result } from '../core/index.js';
import { tryInternal } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { isRecord } from '../support/is-record.js';
import { explained } from './complaints.js';
import { Expectation } from './expectation.js';
import { mapValues } from './json.js';
import { mended } from './mend.js';
import { loadPeer } from './peer.js';
import type { JsonSchema, Tool } from './types.js';

type Validate = StandardSchemaWithJSON['~standard']['validate'];

/** With `isRaw`, the arguments are for another tool's schema to mend. */
type Checked = Pick<Tool, 'name' | 'inputSchema'> & { readonly isRaw?: boolean };

/** By tool, since a server over HTTP registers its tools anew for each request. */
const compiled = new WeakMap<Checked, Promise<Validate>>();

/** A tool's schema, compiled at its first call, because compiling hundreds takes many seconds. */
export function lazySchemaOf(tool: Checked): StandardSchemaWithJSON {
  const schema = (): JsonSchema => tool.inputSchema;
  return {
    '~standard': {
      version: 1,
      vendor: 'twotrack',
      jsonSchema: { input: schema, output: schema },
      validate: async (given) => {
        const { isOk, value, error } = await checkArguments(tool, given);
        return isOk ? { value } : { issues: [{ message: error }] };
      },
    },
  };
}

/** The arguments as they were meant, or what is wrong with them. */
export async function checkArguments(
  tool: Checked,
  given: unknown,
): Promise<Result<unknown, string>> {
  const expected = new Expectation(tool.inputSchema);
  const meant = tryInternal(() => (tool.isRaw ? given : mended(given, expected)), describe);
  if (meant.isErr) return meant;
  const validate = compiled.get(tool) ?? compile(tool);
  compiled.set(tool, validate);
  const { issues } = await (await validate)(meant.value);
  return issues
    ? Result.err(
        explained(
          issues.map(({ message }) => message),
          meant.value,
          expected,
        ),
      )
    : meant;
}

async function compile({ name, inputSchema }: Checked): Promise<Validate> {
  const peer = await loadPeer();
  if (peer.isErr) return () => ({ issues: [{ message: peer.error.message }] });
  const schema = tryInternal(() => peer.value.fromJsonSchema(inputSchema), describe);
  if (schema.isErr) {
    process.stderr.write(`The API alone checks the values given to ${name}: ${schema.error}\n`);
    return (value) => ({ value });
  }

  // The validator would take an inherited `constructor` for the property of that name.
  const text = JSON.stringify(inputSchema);
  const inherited = Object.getOwnPropertyNames(Object.prototype).filter((member) =>
    text.includes(`"${member}"`),
  );
  const { validate } = schema.value['~standard'];
  return (value) => validate(forValidator(inherited, value));
}

/** A copy without the inherited `names`, and with numbers for BigInts, which the validator does not know. */
function forValidator(names: readonly string[], value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map((item) => forValidator(names, item));
  if (!isRecord(value)) return value;
  const copy = mapValues(value, (field) => forValidator(names, field));
  for (const name of names)
    if (!Object.hasOwn(copy, name)) Object.defineProperty(copy, name, { value: undefined });
  return copy;
}
