import type { Flow } from '../../flow.js';

export const STATUS_FILTERS = ['all', 'success', 'handled', 'failed', 'dropped', 'active'] as const;

export type StatusFilter = (typeof STATUS_FILTERS)[number];

/** A flow in the list, below its parent if that is listed too. */
export interface Entry {
  readonly flow: Flow;
  readonly depth: number;
}

/** A dropped Err also counts as failed. */
export function withStatus(flows: readonly Flow[], status: StatusFilter): Flow[] {
  return flows.filter((flow) =>
    status === 'dropped' ? flow.dropped : status === 'all' || flow.status === status,
  );
}

/** Orders flows for the list: the newest first, each followed by its children in their order. */
export function entriesOf(listed: readonly Flow[]): Entry[] {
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
