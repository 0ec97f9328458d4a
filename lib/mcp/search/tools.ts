import type { CallToolResult } from '@modelcontextprotocol/server';
import { textOf } from '../answer.js';
import type { CallTool } from '../call-tool.js';
import { memberOf } from '../json.js';
import { annotationsOf, type Offer } from '../offers.js';
import type { Settings } from '../settings.js';
import type { JsonSchema, Tool } from '../types.js';
import { checkArguments } from '../validation.js';
import { descriptionOf } from './description.js';
import { searchIn } from './ranking.js';

const [MOST_FOUND, LONGEST_SUMMARY, LONGEST_TITLE] = [10, 160, 80];

const NAME = { type: 'string', description: 'The name that searchOperations gave.' };
const LOCAL = { ...annotationsOf([]), openWorldHint: false };

/** Three tools that stand for any number of operations. */
export function searchOffers(
  title: string,
  { tools, maxAnswerLength }: Settings,
  call: CallTool,
): Offer[] {
  const byName = new Map<unknown, Tool>(tools.map((tool) => [tool.name, tool]));
  let index: ReturnType<typeof searchIn> | undefined;
  const search = (query: unknown): Tool[] =>
    (index ??= searchIn(tools))(String(query)).slice(0, MOST_FOUND);
  const named =
    (
      use: (tool: Tool, given: unknown, signal: AbortSignal) => ReturnType<Offer['answer']>,
    ): Offer['answer'] =>
    (given, signal) => {
      const name = memberOf(given, 'name');
      const tool = byName.get(name);
      if (tool) return use(tool, given, signal);
      const similar = search(name)
        .slice(0, 3)
        .map((one) => one.name)
        .join(', ');
      return mismatchError(
        `There is no operation ${JSON.stringify(name)}. ${similar ? `Similar: ${similar}.` : 'Use searchOperations.'}`,
      );
    };

  return [
    {
      name: 'searchOperations',
      description: `Finds operations among the ${tools.length} of ${title.slice(0, LONGEST_TITLE) || 'the API'}, the best first. Start here, then use describeOperation. If none fits, try other words.`,
      inputSchema: argumentsOf({
        query: { type: 'string', description: 'What you want to do, such as "list invoices".' },
      }),
      annotations: LOCAL,
      answer: (given) => ({
        content: [textOf(JSON.stringify(search(memberOf(given, 'query')).map(entryOf)))],
      }),
    },
    {
      name: 'describeOperation',
      description:
        'Gives what an operation does, and the JSON Schemas of its input and of what it returns.',
      inputSchema: argumentsOf({ name: NAME }),
      annotations: LOCAL,
      answer: named((tool) => ({ content: [textOf(descriptionOf(tool, maxAnswerLength))] })),
    },
    {
      name: 'callOperation',
      description: 'Calls an operation of the API. Read its input with describeOperation first.',
      inputSchema: argumentsOf({
        name: NAME,
        arguments: {
          description:
            'An object that fits its input: path, query, headers, cookies and body, as far as it has them.',
          type: ['object', 'string'],
        },
      }),
      annotations: annotationsOf(tools),
      isRaw: true,
      answer: named(async (tool, given, signal) => {
        const checked = await checkArguments(tool, memberOf(given, 'arguments') ?? {});
        return checked.isOk
          ? call(tool, checked.value, signal)
          : mismatchError(`Invalid arguments for ${tool.name}: ${checked.error}`);
      }),
    },
  ];
}

/** The first is required. */
function argumentsOf(properties: Record<string, JsonSchema>): JsonSchema {
  return {
    type: 'object',
    properties,
    required: Object.keys(properties).slice(0, 1),
    additionalProperties: false,
  };
}

function entryOf({ name, title, description, endpoint }: Tool): object {
  const route = `${endpoint.method} ${endpoint.path}`;
  // A description ends in a paragraph with the route, whose path may be spelled otherwise.
  const prose = description.replace(new RegExp(`(^|\\n\\n)${endpoint.method} /\\S*$`), '');
  const summary = (title ?? prose).replace(/\s+/g, ' ').slice(0, LONGEST_SUMMARY);
  return { name, ...(summary && summary !== route && { summary }), route };
}

function mismatchError(text: string): CallToolResult {
  return { content: [textOf(text)], isError: true };
}
