import type { TrailStep } from '../../core/index.js';
import { tracing } from '../../core/internal.js';
import type { Flow, Snapshot, Step } from '../flow.js';
import { cut, MAX_NAME_LENGTH } from '../snapshot/cut.js';
import { errorIn, isFields, isList, summarise } from '../snapshot/parts.js';
import { redactionOf } from '../snapshot/redaction.js';
import { snapshotOf } from '../snapshot/snapshot.js';
import { TrailRecorder } from './trail-recorder.js';
import type { Trail } from './trail.js';

/** How many changed trails may wait to be grouped. */
const MAX_WAITING = 1000;

/** The fields that commonly tell the kinds of a plain error object apart. */
const DISCRIMINANTS = ['kind', 'type', 'code', 'tag', '_tag', 'name', 'reason'];

/** What the user has done with Clear and Pause. Times are milliseconds since 1970. */
export interface Controls {
  /** How many times the flows were cleared. */
  readonly clears: number;
  /** Whether something that started at this time is recorded: after the last Clear, and in no pause. */
  isRecorded(start: number): boolean;
}

/** The Errs of one kind that left the same trail. */
interface TrailGroup {
  readonly key: string;
  flow: Flow;
  count: number;
}

/** Groups the trails of the Errs that nothing traced, and shows each group as a flow with a count. */
export class TrailGroups {
  private readonly groups = new Map<string, TrailGroup>();
  /** A trail that changes later moves to another group. */
  private readonly groupOf = new WeakMap<Trail, TrailGroup>();
  private readonly waiting = new Set<Trail>();
  private readonly redaction = redactionOf();
  private clears = 0;
  private lastId = 0;

  /** Starts recording trails. It takes over from an earlier recorder, such as an outer `twotrack debug`. */
  constructor(
    private readonly maxGroups: number,
    private readonly readControls: () => Controls,
    onChange: () => void,
  ) {
    // Cast: every copy of the package installs a recorder with `uninstall`.
    (tracing.trails as TrailRecorder | undefined)?.uninstall();
    const recorder = new TrailRecorder().install((trail) => {
      if (this.waiting.add(trail).size > MAX_WAITING) this.groupWaiting();
      onChange();
    });
    recorder.users++;
  }

  /** Returns a flow for each group. Their ids are negative, unlike those of traced flows. */
  flows(): Flow[] {
    this.groupWaiting();
    return [...this.groups.values()].map(({ flow, count }) => ({ ...flow, count }));
  }

  private groupWaiting(): void {
    const controls = this.readControls();
    if (controls.clears !== this.clears) this.groups.clear();
    this.clears = controls.clears;
    const trails = [...this.waiting];
    this.waiting.clear();
    for (const trail of trails) {
      const before = this.groupOf.get(trail);
      this.groupOf.delete(trail);
      if (before) before.count--;
      const isShown = !trail.isTraced && !trail.isReplaced && controls.isRecorded(trail.start);
      const steps = isShown ? trail.steps() : [];
      if (steps.length > 0) this.add(trail, steps);
      if (before?.count === 0 && this.groups.get(before.key) === before)
        this.groups.delete(before.key);
    }
  }

  private add(trail: Trail, steps: readonly TrailStep[]): void {
    const first = snapshotOf(trail.firstError, this.redaction);
    const last =
      trail.error === trail.firstError ? undefined : snapshotOf(trail.error, this.redaction);
    const isDropped = !trail.isRead && !trail.isHandled && !trail.isReported;
    const key = JSON.stringify([steps, kindOf(first), kindOf(last), isDropped, trail.isHandled]);
    const known = this.groups.get(key);
    const flow: Flow = {
      id: known?.flow.id ?? --this.lastId,
      name: cut(errorIn(first)?.title ?? summarise(first), MAX_NAME_LENGTH) || 'Err',
      status: trail.isHandled ? 'handled' : 'failed',
      start: Math.max(trail.start, known?.flow.start ?? 0),
      duration: 0,
      origin: { track: 'err', snapshot: first },
      ...railwayOf(steps, last, trail.isHandled),
      omittedSteps: 0,
      ...(isDropped && { dropped: true }),
    };
    const group = Object.assign(known ?? { key }, { flow, count: (known?.count ?? 0) + 1 });
    this.groupOf.set(trail, group);
    this.groups.delete(key);
    this.groups.set(key, group);
    const [stalest = key] = this.groups.keys();
    if (this.groups.size > this.maxGroups) this.groups.delete(stalest);
  }
}

/** Returns what tells errors apart, without details such as ids where the error has a code or a tag. */
function kindOf(error: Snapshot | undefined): unknown {
  if (isList(error)) return error.map(kindOf);
  if (!isFields(error)) return error;
  const tags = DISCRIMINANTS.map((key) => error[key]).filter((tag) => typeof tag === 'string');
  return errorIn(error)?.title ?? tags[0] ?? error;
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
