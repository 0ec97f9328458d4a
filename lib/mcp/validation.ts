import type { StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import { caught } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { isRecord } from '../support/is-record.js';
import { mapValues } from './json.js';
import { loadPeer } from './peer.js';
import type { JsonSchema, Tool } from './types.js';

type Validate = StandardSchemaWithJSON['~standard']['validate'];

/** A value that fits no branch of a large union gets a complaint from each. */
const MAX_MESSAGE_LENGTH = 4000;

/** A tool's schema, compiled at its first call, because compiling hundreds takes many seconds. */
export function lazySchemaOf(tool: Tool): StandardSchemaWithJSON {
  let compiled: Promise<Validate> | undefined;
  const schema = (): JsonSchema => tool.inputSchema;
  return {
    '~standard': {
      version: 1,
      vendor: 'twotrack',
      jsonSchema: { input: schema, output: schema },
      validate: async (value) => {
        const { issues } = await (await (compiled ??= compile(tool)))(value);
        if (!issues) return { value };
        const complaints = new Set(issues.flatMap(({ message }) => message.split(/, (?=data)/)));
        const message = [...complaints].join(', ');
        const isLong = message.length > MAX_MESSAGE_LENGTH;
        return {
          issues: [{ message: isLong ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message }],
        };
      },
    },
  };
}

async function compile({ name, inputSchema }: Tool): Promise<Validate> {
  const peer = await loadPeer();
  if (peer.isErr) return () => ({ issues: [{ message: peer.error.message }] });
  const schema = caught(() => peer.value.fromJsonSchema(inputSchema), describe);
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
  return inherited.length > 0 ? (value) => validate(hiding(inherited, value)) : validate;
}

function hiding(names: readonly string[], value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => hiding(names, item));
  if (!isRecord(value)) return value;
  const copy = mapValues(value, (field) => hiding(names, field));
  for (const name of names)
    if (!Object.hasOwn(copy, name)) Object.defineProperty(copy, name, { value: undefined });
  return copy;
}
