import type { JsonSchema, Tool, ToolSet } from '../../mcp/index.js';
import type { Api, Operation, Response } from '../model.js';
import { methodNames } from '../naming/methods.js';
import { toolNames } from '../naming/tools.js';
import { definitionOf, endpointOf } from '../wire.js';
import { argumentsOf } from './arguments.js';
import { inputSchemaOf } from './input-schema.js';
import { planReferences } from './plan-references.js';
import { outlineOf, outlinesOf } from '../schema-graph.js';

/** The list of tools is one message, and clients refuse a message of over 10 MiB. */
const MAX_LIST_BYTES = 8_000_000;

/** The bytes for one tool's schema. Each is tried in turn, until the list fits. */
const BUDGETS = [256_000, 64_000, 16_000, 4000, 1000];

/** The bytes for the schema of what a tool returns. */
const RETURNS_BUDGET = 8000;

/** How many tools a warning names. */
const NAMES_SHOWN = 3;

export type Warn = (warning: string) => void;

/** The operations of an API as MCP tools, in plain JSON. Those that are searched also say what they return. */
export function describeTools(api: Api, warn?: Warn, isSearched = false): ToolSet {
  const methods = methodNames(api.operations);
  const names = toolNames(api.operations);
  const outlines = outlinesOf(api);
  const partlyChecked = new WeakSet<Tool>();

  const returnsOf = (successes: readonly Response[]): JsonSchema => {
    const [first = { description: 'No body is declared.' }, ...others] = successes.flatMap(
      ({ contents }) => contents.map(({ schema }) => schema),
    );
    const root =
      typeof first === 'object' && others.length === 0 ? first : { anyOf: [first, ...others] };
    return inputSchemaOf(root, api, planReferences(outlineOf(root), outlines, RETURNS_BUDGET), {
      isInput: false,
    });
  };

  const toolOf = (operation: Operation, clientMethod: string, budget: number): Tool => {
    const { schema, keyParameters } = argumentsOf(operation, api);
    const plan = planReferences(outlineOf(schema), outlines, budget);
    const { id, summary, tags, body, responses } = operation;
    const name = names.get(operation) ?? clientMethod;
    const successes = responses.filter(({ isSuccess }) => isSuccess);
    const answerHeaders = [...new Set(successes.flatMap(({ headers }) => headers))];
    const takesFiles =
      body?.kind === 'multipart' || body?.kind === 'binary' || body?.upload !== undefined;
    const tool = {
      name,
      ...(summary && { title: summary.trim() }),
      description: descriptionOf(operation),
      ...(id !== undefined && id !== name && { operationId: id }),
      ...(tags.length > 0 && { tags }),
      clientMethod,
      endpoint: endpointOf(operation),
      ...(keyParameters.length > 0 && { keyParameters }),
      ...(answerHeaders.length > 0 && { answerHeaders }),
      inputSchema: inputSchemaOf(schema, api, plan, { takesFiles }),
      ...(isSearched && { returns: returnsOf(successes) }),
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
  for (const budget of BUDGETS)
    tools ??= toolsWithin(budget, isSearched ? Infinity : MAX_LIST_BYTES);
  tools ??= [...methods].map(([operation, clientMethod]) => toolOf(operation, clientMethod, 0));

  const affected = tools.filter((tool) => partlyChecked.has(tool));
  if (affected.length > 0) warn?.(tooLarge(affected));
  const { title, version, description } = api;
  return {
    title,
    version,
    ...(description && { description }),
    definition: definitionOf(api),
    tools,
  };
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
