import type { EndpointInput } from '../client/index.js';
import { isRecord } from '../support/is-record.js';
import { withFiles } from './files.js';
import { memberOf } from './json.js';
import type { Settings } from './settings.js';
import type { Tool, ToolSet } from './types.js';

const GROUPS = ['path', 'query', 'headers', 'cookies'] as const;

/**
 * A tool's arguments as its endpoint's input. It throws for what the tool does not declare, so
 * that this holds even for a schema that no validator accepts.
 */
export function inputOf(
  given: unknown,
  { endpoint, inputSchema, keyParameters = [] }: Tool,
  { definition }: ToolSet,
  { auth }: Settings,
): EndpointInput {
  const keyNames = Object.values(definition.securitySchemes ?? {}).flatMap((scheme) =>
    scheme.type === 'apiKey' && scheme.in !== 'header' ? scheme.name.toLowerCase() : [],
  );

  const groups = GROUPS.map((group) => {
    const declared = memberOf(memberOf(inputSchema.properties, group), 'properties');
    const entries = entriesOf(memberOf(given, group));
    for (const [name, value] of entries) {
      const isFree = group === 'query' && endpoint.queryType !== undefined;
      if (isFree ? keyNames.includes(name.toLowerCase()) : memberOf(declared, name) === undefined)
        throw new TypeError(`${group}.${name} is not a parameter of this tool`);
      // Exploded, the properties of an object become parameters of their own.
      const key = entriesOf(value).find(([inner]) => keyNames.includes(inner.toLowerCase()));
      if (key) throw new TypeError(`${group}.${name}.${key[0]} has the name of a credential`);
    }
    const keys = keyParameters
      .filter((key) => key.group === group)
      .map(({ name, scheme }): [string, unknown] => [name, memberOf(auth, scheme)]);
    return [group, Object.fromEntries([...entries, ...keys])] as const;
  });

  const body = memberOf(given, 'body');
  if (body !== undefined && memberOf(inputSchema.properties, 'body') === undefined)
    throw new TypeError('This tool takes no body');
  return { ...Object.fromEntries(groups), body: withFiles(body, inputSchema) };
}

function entriesOf(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value) : [];
}
