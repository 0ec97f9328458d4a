import type { Writable } from 'node:stream';
import type { Flow } from '../flow.js';
import type { Update } from './protocol.js';

/** Milliseconds between two looks at the recorder. */
const BATCH_TIME = 100;

/** How long a page may leave an update unread. A pending write would keep the process alive. */
const STALL_TIME = 3000;

/** What a feed reads of a recorder. */
export interface RecorderState {
  readonly flows: readonly Flow[];
  readonly isPaused: boolean;
}

/**
 * Keeps one page up to date. It polls: a subscriber would add to the cost of each step, and miss
 * the program's own `pause` and `clear`. At most one update is on its way, so a slow page skips to
 * the latest state. One that has stopped reading is dropped, and connects again by itself.
 */
export class Feed {
  private sent: RecorderState | undefined;
  private isWriting = false;

  constructor(
    private readonly recorder: RecorderState,
    private readonly response: Writable,
  ) {
    const timer = setInterval(() => {
      this.flush();
    }, BATCH_TIME).unref();
    response.on('close', () => {
      clearInterval(timer);
    });
    this.flush();
  }

  /** Sends what has changed, unless the page is still reading. */
  flush(): void {
    const update = this.isWriting || this.response.destroyed ? undefined : this.nextUpdate();
    if (!update) return;
    this.isWriting = true;
    const stall = setTimeout(() => this.response.destroy(), STALL_TIME).unref();
    this.response.write(`data: ${JSON.stringify(update)}\n\n`, () => {
      clearTimeout(stall);
      this.isWriting = false;
    });
  }

  private nextUpdate(): Update | undefined {
    const { flows, isPaused } = this.recorder;
    // A flow that changes is a new object.
    const known = new Set(this.sent?.flows);
    const changed = flows.filter((flow) => !known.has(flow));
    if (changed.length === 0 && flows.length === known.size && isPaused === this.sent?.isPaused)
      return undefined;
    this.sent = { flows, isPaused };
    return { isPaused, ids: flows.map(({ id }) => id), changed };
  }
}
