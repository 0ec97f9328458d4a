import { isDeepStrictEqual } from 'node:util';
import type { Excerpt, Flow, Recording } from '../../debug/index.js';
import type { ProgramState, Served, ViewerCommand } from '../../debug/internal.js';
import { RecordedSource } from './recorded-source.js';
import { Runs } from './runs.js';

/** The number of flows that the page lists, from all processes together. */
const MAX_FLOWS = 200;

const MAX_PROCESSES = 1000;

/** Our id for each of a process's own; `undefined` for a flow that was cleared. */
type Ids = Map<number, number | undefined>;

/** The latest flows of several processes, as one recording. */
export class MergedFlows implements Served {
  isPaused = false;
  /** Whether a page has ever shown the flows. */
  wereShown = false;
  readonly runs = new Runs();
  private readonly source = new RecordedSource();
  private readonly kept = new Map<number, Flow>();
  private readonly processes = new Map<string, Ids>();
  private lastId = 0;
  /** Passes the page's commands on to the recorded processes, which do the pausing. */
  onCommand: ((command: ViewerCommand) => void) | undefined;

  get flows(): Flow[] {
    return [...this.kept.values()].sort((one, other) => one.start - other.start);
  }

  get program(): ProgramState {
    return this.runs.state;
  }

  get excerpts(): ReadonlyMap<string, Excerpt> {
    return this.source.excerpts;
  }

  /** Merges the flows that a process holds now. */
  update(process: string, { flows }: Recording): void {
    const before: Ids = this.processes.get(process) ?? new Map<number, undefined>();
    const ids: Ids = new Map();
    for (const { parent, ...flow } of flows) {
      const id = before.has(flow.id) ? before.get(flow.id) : ++this.lastId;
      before.delete(flow.id);
      ids.set(flow.id, id);
      if (id === undefined) continue;
      const parentId = parent && ids.get(parent.flow);
      const link = parent && parentId !== undefined && { parent: { ...parent, flow: parentId } };
      this.keep({ ...flow, id, ...link }, Number.parseInt(process));
    }
    // The process no longer holds the remaining flows. An active flow is removed because its end
    // would never arrive, and a trail (a negative id) because its Errs have moved to another row.
    for (const [own, id] of before)
      if (id !== undefined && (own < 0 || this.kept.get(id)?.status === 'active'))
        this.kept.delete(id);
    keepLatest(this.processes, process, ids, MAX_PROCESSES);
    this.source.keepOnly(this.flows);
  }

  onPageOpened(): void {
    this.wereShown = true;
  }

  pause(): void {
    this.isPaused = true;
    this.onCommand?.('pause');
  }

  resume(): void {
    this.isPaused = false;
    this.onCommand?.('resume');
  }

  clear(): void {
    this.onCommand?.('clear');
    this.kept.clear();
    for (const ids of this.processes.values())
      for (const own of ids.keys()) ids.set(own, undefined);
  }

  private keep(flow: Flow, pid: number): void {
    const { run = this.program.run, start } = this.runs.processOf(pid) ?? {};
    const latest = { ...flow, run };
    const known = this.kept.get(flow.id);
    // An unchanged flow stays the same object, so that it is not sent to the page again.
    const isUnchanged = known !== undefined && isDeepStrictEqual(known, latest);
    keepLatest(this.kept, flow.id, isUnchanged ? known : latest, MAX_FLOWS);
    if (!isUnchanged) this.source.add(latest, start);
  }
}

function keepLatest<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, limit: number): void {
  map.delete(key);
  map.set(key, value);
  const [oldest = key] = map.keys();
  if (map.size > limit) map.delete(oldest);
}
