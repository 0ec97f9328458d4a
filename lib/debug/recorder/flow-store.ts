import type { Flow, FlowStatus } from '../flow.js';
import type { FlowObserver, FlowStart } from '../flows/observer.js';
import { FlowRecord } from './flow-record.js';
import type { Settings } from './options.js';

/** A traced Result leads to its flow's slot. Emptying that frees the record, whoever keeps the Result. */
interface Slot {
  record: FlowRecord | undefined;
  readonly epoch: number;
}

/**
 * Holds the flows that changed last: `maxFlows` finished ones, and as many active ones. An active
 * flow that is pushed out lives on with the work it waits for, so a slow one returns when it moves,
 * and an abandoned one is collected.
 */
export class FlowStore {
  private readonly active = new Set<Slot>();
  private readonly finished = new Set<Slot>();
  /** Flows opened in an earlier epoch are no longer followed. */
  private epoch = 0;

  constructor(
    private readonly settings: Settings,
    private readonly onChange: (record: FlowRecord) => void,
  ) {}

  flows(): Flow[] {
    return [...this.finished, ...this.active]
      .flatMap(({ record }) => record?.toFlow() ?? [])
      .sort((one, other) => one.id - other.id);
  }

  open(start: FlowStart): FlowObserver {
    const slot: Slot = { record: new FlowRecord(start, this.settings), epoch: this.epoch };
    const followed = (): FlowRecord | undefined =>
      slot.epoch === this.epoch ? slot.record : undefined;
    return {
      origin: (end) => followed()?.setOrigin(end),
      startStep: (step) => ({ end: (end) => followed()?.addStep(step, end) }),
      update: (status, time) => {
        const record = followed();
        if (!record) return;
        record.setStatus(status, time);
        this.file(slot, status);
        this.onChange(record);
      },
    };
  }

  /** Leaves the flows as they stand, whatever steps they take from now on. */
  detach(): void {
    this.epoch++;
  }

  clear(): void {
    this.detach();
    for (const slots of [this.active, this.finished]) {
      for (const slot of slots) slot.record = undefined;
      slots.clear();
    }
  }

  private file(slot: Slot, status: FlowStatus): void {
    this.active.delete(slot);
    this.finished.delete(slot);
    const slots = status === 'active' ? this.active : this.finished;
    slots.add(slot);
    if (slots.size <= this.settings.maxFlows) return;
    const [stalest = slot] = slots;
    slots.delete(stalest);
    if (slots === this.finished) stalest.record = undefined;
  }
}
