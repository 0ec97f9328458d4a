import type { TrailStep } from '../../core/index.js';
import type { Flow, Snapshot, Step } from '../flow.js';
import { cut, MAX_NAME_LENGTH } from '../snapshot/cut.js';
import { errorIn, summarise } from '../snapshot/parts.js';
import { redactionOf } from '../snapshot/redaction.js';
import { snapshotOf } from '../snapshot/snapshot.js';
import { now } from '../tracing/live-flow.js';
import { currentKeeper, recordTrails } from './record-trails.js';
import type { Trail } from './trail.js';

/** How many ways are kept, and how many changed trails may wait to be sorted into them. */
const [MAX_WAYS, MAX_WAITING] = [100, 1000];

interface Way {
  readonly key: string;
  flow: Flow;
  count: number;
}

/** The ways of the Errs that nothing traced, each as one flow with a count. */
export class Ways {
  private readonly ways = new Map<string, Way>();
  /** A trail that goes on later moves to another way. */
  private readonly wayOf = new WeakMap<Trail, Way>();
  private readonly waiting = new Set<Trail>();
  private readonly redaction = redactionOf();
  private lastId = 0;

  /** Records trails for the rest of the process. */
  constructor(onChange: () => void) {
    recordTrails();
    const keeper = currentKeeper();
    if (keeper)
      keeper.onChange = (trail) => {
        if (this.waiting.add(trail).size > MAX_WAITING) this.sort();
        onChange();
      };
  }

  /** Their ids are below zero, apart from those of traced flows. */
  flows(): Flow[] {
    this.sort();
    return [...this.ways.values()].map(({ flow, count }) => ({ ...flow, count }));
  }

  private sort(): void {
    const trails = [...this.waiting];
    this.waiting.clear();
    for (const trail of trails) {
      const before = this.wayOf.get(trail);
      this.wayOf.delete(trail);
      if (before) before.count--;
      const steps = trail.isShownElsewhere ? [] : trail.steps();
      if (steps.length > 0) this.add(trail, steps);
      if (before?.count === 0 && this.ways.get(before.key) === before) this.ways.delete(before.key);
    }
  }

  private add(trail: Trail, steps: readonly TrailStep[]): void {
    const first = snapshotOf(trail.firstError, this.redaction);
    const last =
      trail.error === trail.firstError ? undefined : snapshotOf(trail.error, this.redaction);
    const isDropped = !trail.isRead && !trail.isHandled && !trail.isReported;
    const key = JSON.stringify([steps, errorIn(first)?.title, isDropped, trail.isHandled]);
    const known = this.ways.get(key);
    const flow: Flow = {
      id: known?.flow.id ?? --this.lastId,
      name: cut(errorIn(first)?.title ?? summarise(first), MAX_NAME_LENGTH) || 'Err',
      status: trail.isHandled ? 'handled' : 'failed',
      start: known?.flow.start ?? now(),
      duration: 0,
      origin: { track: 'err', snapshot: first },
      ...railwayOf(steps, last, trail.isHandled),
      omittedSteps: 0,
      ...(isDropped && { dropped: true }),
    };
    const way = Object.assign(known ?? { key }, { flow, count: (known?.count ?? 0) + 1 });
    this.wayOf.set(trail, way);
    this.ways.delete(key);
    this.ways.set(key, way);
    const [stalest = key] = this.ways.keys();
    if (this.ways.size > MAX_WAYS) this.ways.delete(stalest);
  }
}

/** The last step shows the error that has replaced the first, if one has. */
function railwayOf(
  [origin, ...rest]: readonly TrailStep[],
  last: Snapshot | undefined,
  isHandled: boolean,
): Pick<Flow, 'source' | 'steps'> {
  const steps = rest.map(({ operation, file, line, function: name }, index): Step => {
    const isLast = index === rest.length - 1;
    return {
      id: index + 1,
      after: index,
      operation,
      ...(operation === 'caller' && name !== undefined && { callback: name }),
      track: 'err',
      ...(isLast && last !== undefined && { snapshot: last }),
      handled: isLast && isHandled,
      offset: 0,
      duration: 0,
      source: { file, line },
    };
  });
  return { ...(origin && { source: { file: origin.file, line: origin.line } }), steps };
}
