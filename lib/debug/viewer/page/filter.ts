import type { Flow, FlowStatus } from '../../flow.js';
import { formatSource } from './format.js';

export interface Filter {
  readonly query: string;
  readonly status: FlowStatus | 'all';
}

/** A flow in the list, below its parent if that is listed too. */
export interface Entry {
  readonly flow: Flow;
  readonly depth: number;
}

const texts = new WeakMap<Flow, string>();

/** The flows that have the status and every word of the query: newest first, children in order. */
export function entriesOf(flows: readonly Flow[], { query, status }: Filter): Entry[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const listed = flows.filter(
    (flow) =>
      (status === 'all' || flow.status === status) &&
      words.every((word) => textOf(flow).includes(word)),
  );
  const children = new Map(listed.map(({ id }): [number | undefined, Flow[]] => [id, []]));
  const roots: Flow[] = [];
  for (const flow of listed) (children.get(flow.parent?.flow) ?? roots).push(flow);

  const entries: Entry[] = [];
  const waiting = roots.map((flow) => ({ flow, depth: 0 }));
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    entries.push(entry);
    for (const flow of children.get(entry.flow.id)?.toReversed() ?? [])
      waiting.push({ flow, depth: entry.depth + 1 });
  }
  return entries;
}

function textOf(flow: Flow): string {
  let text = texts.get(flow);
  if (text === undefined) {
    const steps = flow.steps.map(({ operation, callback, snapshot, source }) => [
      operation,
      callback,
      JSON.stringify(snapshot),
      source && formatSource(source),
    ]);
    text = [flow.name, JSON.stringify(flow.origin?.snapshot), ...steps.flat()].join('\n');
    texts.set(flow, (text = text.toLowerCase()));
  }
  return text;
}
