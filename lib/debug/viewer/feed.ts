import type { ServerResponse } from 'node:http';
import type { Flow } from '../flow.js';
import type { Update } from './protocol.js';

/** The least time between two updates, in milliseconds. */
const BATCH_TIME = 100;

/** How long a page may leave an update unread. A pending write would keep the process alive. */
const STALL_TIME = 3000;

/** What a feed reads of a recorder. */
export interface FlowSource {
  readonly flows: readonly Flow[];
  readonly isPaused: boolean;
  subscribe(listener: () => void): () => void;
}

/**
 * Keeps one page up to date. At most one update is on its way: a slow page gets the latest state
 * once it has read that, and one that has stopped reading is dropped, to connect again by itself.
 */
export class Feed {
  /** What the page has. A flow that changes is a new object. */
  private sent = new WeakSet<Flow>();
  private isStale = true;
  private isWriting = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly source: FlowSource,
    private readonly response: ServerResponse,
  ) {
    const unsubscribe = source.subscribe(() => {
      this.schedule();
    });
    response.on('close', () => {
      unsubscribe();
      clearTimeout(this.timer);
    });
    response.setHeader('content-type', 'text/event-stream');
    this.flush();
  }

  /** Notes a change, to be sent with any others that soon follow. */
  schedule(): void {
    this.isStale = true;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.flush();
    }, BATCH_TIME).unref();
  }

  /** Sends what has changed, unless the page is still reading. */
  flush(): void {
    if (!this.isStale || this.isWriting || this.response.destroyed) return;
    this.isStale = false;
    this.isWriting = true;
    const stall = setTimeout(() => this.response.destroy(), STALL_TIME).unref();
    this.response.write(`data: ${JSON.stringify(this.nextUpdate())}\n\n`, () => {
      clearTimeout(stall);
      this.isWriting = false;
      if (this.isStale) this.schedule();
    });
  }

  private nextUpdate(): Update {
    const { flows, isPaused } = this.source;
    const changed = flows.filter((flow) => !this.sent.has(flow));
    this.sent = new WeakSet(flows);
    return { isPaused, ids: flows.map(({ id }) => id), changed };
  }
}
