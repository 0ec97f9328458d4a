import type { Outline } from '../schema-graph.js';

/** The most bytes that repeated copies may add to one tool's schema. */
const MAX_GROWTH = 32_000;

/** How many references may be inlined one inside the other. */
const MAX_DEPTH = 16;

/** What becomes of the references that a tool's schema reaches. */
export interface Plan {
  readonly inlined: ReadonlySet<string>;
  /** Those that go under `$defs`. */
  readonly defined: ReadonlySet<string>;
  /** Those that did not fit, and so accept any value. */
  readonly leftOpen: readonly string[];
}

/** Inlines what is on no cycle, as long as the schema stays near `budget` bytes and shallow. */
export function planReferences(
  root: Outline,
  outlineOf: (reference: string) => Outline,
  budget: number,
): Plan {
  const { kept, leftOpen, size } = nearest(root, outlineOf, budget);
  const inside = ({ references }: Outline): string[] => references.filter((it) => kept.has(it));
  const { order, defined } = parentsFirst(inside(root), (it) => inside(outlineOf(it)));

  const uses = new Map<string, { count: number; depth: number }>();
  const use = (outline: Outline, times: number, depth: number): void => {
    for (const reference of inside(outline)) {
      const before = uses.get(reference) ?? { count: 0, depth };
      uses.set(reference, { count: before.count + times, depth: Math.max(before.depth, depth) });
    }
  };
  use(root, 1, 1);

  const inlined = new Set<string>();
  let room = Math.min(MAX_GROWTH, budget - size);
  for (const reference of order) {
    const outline = outlineOf(reference);
    const { count, depth } = uses.get(reference) ?? { count: 1, depth: 1 };
    const growth = (count - 1) * outline.size;
    if (defined.has(reference) || growth > Math.max(room, 0) || depth > MAX_DEPTH) {
      defined.add(reference);
      use(outline, 1, 1);
    } else {
      inlined.add(reference);
      room -= growth;
      use(outline, count, depth + 1);
    }
  }
  return { inlined, defined, leftOpen };
}

/** The schemas that fit into the budget, breadth first. */
function nearest(
  root: Outline,
  outlineOf: (reference: string) => Outline,
  budget: number,
): { kept: Set<string>; leftOpen: string[]; size: number } {
  const kept = new Set<string>();
  const queue = new Set(root.references);
  let { size } = root;
  for (const reference of queue) {
    const outline = outlineOf(reference);
    if (size + outline.size > budget) continue;
    size += outline.size;
    kept.add(reference);
    for (const inner of outline.references) queue.add(inner);
  }
  return { kept, leftOpen: [...queue].filter((reference) => !kept.has(reference)), size };
}

/** Orders a graph, and finds a node of every cycle. It keeps its own stack, as chains can be long. */
function parentsFirst(
  starts: string[],
  childrenOf: (reference: string) => string[],
): { order: string[]; defined: Set<string> } {
  const defined = new Set<string>();
  const started = new Set<string>();
  const finished = new Set<string>();
  const stack: { reference?: string; children: string[] }[] = [{ children: starts }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const child = top.children.pop();
    if (child === undefined) {
      stack.pop();
      if (top.reference !== undefined) finished.add(top.reference);
    } else if (!started.has(child)) {
      started.add(child);
      stack.push({ reference: child, children: childrenOf(child) });
    } else if (!finished.has(child)) {
      defined.add(child);
    }
  }
  return { order: [...finished].reverse(), defined };
}
