import { isRecord } from '../../support/is-record.js';
import type { Tool } from '../types.js';
import { verbsFor, wordsOf, wordsOfQuery } from './words.js';

/** How soon repeating a word stops counting, and how much a long field is held against its words. */
const [SATURATION, LENGTH_PENALTY] = [1.2, 0.6];

const SHORTEST_PREFIX = 4;

/** The weight of each field, and its words. */
const FIELDS: readonly (readonly [number, (tool: Tool) => string[]])[] = [
  [3, ({ name }) => wordsOf(name)],
  [1, ({ endpoint }) => wordsOf(endpoint.path.replace(/\{.*?\}/g, ''))],
  [1, ({ tags = [] }) => tags.flatMap(wordsOf)],
  [2, ({ title = '' }) => wordsOf(title)],
  [1, ({ description }) => wordsOf(description)],
  [1, ({ name, endpoint }) => verbsFor(name, endpoint.method)],
  [0.3, ({ inputSchema }) => wordsOf(proseOf(inputSchema, 0))],
];

/** Makes a search that gives the tools with any word of a query, the best first (BM25F). */
export function searchIn(tools: readonly Tool[]): (query: string) => Tool[] {
  const index = new Map<string, Map<Tool, number>>();
  for (const [weight, read] of FIELDS) {
    const fields = new Map(tools.map((tool) => [tool, read(tool)]));
    const usual = [...fields.values()].reduce((sum, { length }) => sum + length, 0) / tools.length;
    for (const [tool, words] of fields) {
      const share = weight / (1 - LENGTH_PENALTY + (LENGTH_PENALTY * words.length) / usual);
      for (const word of words) {
        const counts = index.get(word) ?? new Map<Tool, number>();
        index.set(word, counts.set(tool, (counts.get(tool) ?? 0) + share));
      }
    }
  }

  return (query) => {
    const scores = new Map(
      tools.filter(({ name }) => name === query.trim()).map((tool) => [tool, Infinity]),
    );
    for (const word of new Set(wordsOfQuery(query))) {
      const counts = countsOf(word, index);
      const rarity = Math.log(1 + (tools.length - counts.size + 0.5) / (counts.size + 0.5));
      for (const [tool, count] of counts)
        scores.set(tool, (scores.get(tool) ?? 0) + (rarity * count) / (count + SATURATION));
    }
    return [...scores].sort(([, one], [, other]) => other - one).map(([tool]) => tool);
  };
}

/** A longer word counts too, for less: "transcript" finds "transcription". */
function countsOf(
  word: string,
  index: ReadonlyMap<string, ReadonlyMap<Tool, number>>,
): Map<Tool, number> {
  const counts = new Map(index.get(word));
  for (const [longer, its] of word.length < SHORTEST_PREFIX ? [] : index) {
    if (longer === word || !longer.startsWith(word)) continue;
    for (const [tool, count] of its) counts.set(tool, (counts.get(tool) ?? 0) + count / 2);
  }
  return counts;
}

/** The names and descriptions of the arguments, down to the fields of the body. */
function proseOf(schema: unknown, depth: number): string {
  if (!isRecord(schema) || depth > 2) return '';
  const { description, properties, allOf, anyOf } = schema;
  return [
    typeof description === 'string' ? description : '',
    ...Object.entries(isRecord(properties) ? properties : {}).map(
      ([name, field]) => `${name} ${proseOf(field, depth + 1)}`,
    ),
    ...[allOf, anyOf].flat().map((part) => proseOf(part, depth)),
  ].join(' ');
}
