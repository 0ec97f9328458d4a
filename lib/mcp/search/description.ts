import { isRecord } from '../../support/is-record.js';
import { mapValues } from '../json.js';
import type { Tool } from '../types.js';

/** The depths that are tried in turn, until a description fits. */
const DEPTHS = [Infinity, 8, 6, 5, 4, 3, 2, 1];

/** An operation as JSON. Where that is too long, its schemas lose their deepest levels. */
export function descriptionOf(
  { name, description, inputSchema, returns }: Tool,
  limit: number,
): string {
  let text = '';
  for (const depth of DEPTHS) {
    const note =
      depth < Infinity
        ? `To fit, the schemas are shown to a depth of ${depth}. callOperation checks them whole.`
        : undefined;
    text = JSON.stringify({
      name,
      description,
      note,
      input: pruned(inputSchema, depth),
      returns: pruned(returns, depth - 2),
    });
    if (text.length <= limit) break;
  }
  return text;
}

function pruned(schema: unknown, depth: number): unknown {
  if (Array.isArray(schema)) return schema.map((branch) => pruned(branch, depth));
  if (!isRecord(schema) || depth === Infinity) return schema;
  if (depth < 0) return { type: schema.type, title: schema.title };
  return mapValues(schema, (member, keyword) => {
    if (['allOf', 'anyOf'].includes(keyword)) return pruned(member, depth);
    if (['items', 'prefixItems', 'additionalProperties'].includes(keyword))
      return pruned(member, depth - 1);
    const isMap =
      ['properties', 'patternProperties', '$defs'].includes(keyword) && isRecord(member);
    return isMap
      ? mapValues(member, (inner) => pruned(inner, depth - (keyword === '$defs' ? 3 : 1)))
      : member;
  });
}
