import type { Tool, ToolSet } from '../../mcp/index.js';
import type { Api, Operation } from '../model.js';
import { methodNames } from '../naming/methods.js';
import { toolNames } from '../naming/tools.js';
import { definitionOf, endpointOf } from '../wire.js';
import { argumentsOf } from './arguments.js';
import { inputSchemaOf } from './input-schema.js';
import { planReferences } from './plan-references.js';
import { outlineOf, outlinesOf } from './schema-graph.js';

/** The list of tools is one message, and clients refuse a message of over 10 MiB. */
const MAX_LIST_BYTES = 8_000_000;

/** The bytes for one tool's schema. Each is tried in turn, until the list fits. */
const BUDGETS = [256_000, 64_000, 16_000, 4000, 1000];

/** How many tools a warning names. */
const NAMES_SHOWN = 3;

export type Warn = (warning: string) => void;

/** The operations of an API as MCP tools, in plain JSON. */
export function describeTools(api: Api, warn?: Warn): ToolSet {
  const methods = methodNames(api.operations);
  const names = toolNames(api.operations);
  const outlines = outlinesOf(api);
  const partlyChecked = new WeakSet<Tool>();

  const toolOf = (operation: Operation, clientMethod: string, budget: number): Tool => {
    const { schema, keyParameters } = argumentsOf(operation, api);
    const plan = planReferences(outlineOf(schema), outlines, budget);
    const { summary, body } = operation;
    const takesFiles =
      body?.kind === 'multipart' || body?.kind === 'binary' || body?.upload !== undefined;
    const tool = {
      name: names.get(operation) ?? clientMethod,
      ...(summary && { title: summary.trim() }),
      description: descriptionOf(operation),
      clientMethod,
      endpoint: endpointOf(operation),
      ...(keyParameters.length > 0 && { keyParameters }),
      inputSchema: inputSchemaOf(schema, api, plan, takesFiles),
    };
    if (plan.leftOpen.length > 0) partlyChecked.add(tool);
    return tool;
  };

  const toolsWithin = (budget: number, maxBytes: number): Tool[] | undefined => {
    const tools: Tool[] = [];
    let bytes = 0;
    for (const [operation, clientMethod] of methods) {
      const tool = toolOf(operation, clientMethod, budget);
      bytes += Buffer.byteLength(JSON.stringify(tool));
      if (bytes > maxBytes) return undefined;
      tools.push(tool);
    }
    return tools;
  };

  let tools: Tool[] | undefined;
  for (const budget of BUDGETS) tools ??= toolsWithin(budget, MAX_LIST_BYTES);
  tools ??= [...methods].map(([operation, clientMethod]) => toolOf(operation, clientMethod, 0));

  const affected = tools.filter((tool) => partlyChecked.has(tool));
  if (affected.length > 0) warn?.(tooLarge(affected));
  return { title: api.title, version: api.version, definition: definitionOf(api), tools };
}

function tooLarge(tools: readonly Tool[]): string {
  const names = tools.slice(0, NAMES_SHOWN).map(({ name }) => name);
  const more = tools.length > names.length ? ` and ${tools.length - names.length} more` : '';
  return (
    `The input schemas of ${names.join(', ')}${more} are too large to list in full. ` +
    'The parts that are left out accept any value, and only the API checks them.'
  );
}

function descriptionOf({ method, path, summary, description, deprecated }: Operation): string {
  const paragraphs = [deprecated ? 'Deprecated.' : '', summary, description, `${method} ${path}`];
  return [...new Set(paragraphs.map((text) => text?.trim()))].filter(Boolean).join('\n\n');
}
