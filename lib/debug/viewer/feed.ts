import type { Writable } from 'node:stream';
import type { Excerpt, Flow, SourceLocation } from '../flow.js';
import { excerptAt } from './excerpts.js';
import { placesIn } from './places.js';
import type { ProgramState, Update } from './protocol.js';

/** Milliseconds between two polls of the recorder. */
const BATCH_TIME = 100;

/** How long a page may leave an update unread. A pending write would keep the process alive. */
const STALL_TIME = 3000;

/** The members of a recorder that a feed reads. */
export interface RecorderState {
  readonly flows: readonly Flow[];
  readonly isPaused: boolean;
  /** The same object until the state changes. Only `twotrack debug` has this member. */
  readonly program?: ProgramState | undefined;
  /** The source as it was recorded. Without this member, source is read from disk. */
  readonly excerpts?: ReadonlyMap<string, Excerpt>;
}

export function excerptFor(
  { excerpts }: RecorderState,
  key: string,
  source: SourceLocation,
): Excerpt | undefined {
  return excerpts ? excerpts.get(key) : excerptAt(source);
}

/**
 * Keeps one page up to date. It polls: a subscriber would add to the cost of each step, and miss
 * the program's own `pause` and `clear`. At most one update is in transit, so a slow page skips to
 * the latest state. A page that has stopped reading is disconnected, and reconnects by itself.
 */
export class Feed {
  private sent: RecorderState | undefined;
  private readonly sentPlaces = new Set<string>();
  private isWriting = false;

  constructor(
    private readonly recorder: RecorderState,
    private readonly response: Writable,
    private readonly server: string,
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
    const { flows, isPaused, program } = this.recorder;
    // A flow that changes is a new object.
    const known = new Set(this.sent?.flows);
    const changed = flows.filter((flow) => !known.has(flow));
    const isSameState = isPaused === this.sent?.isPaused && program === this.sent.program;
    if (isSameState && changed.length === 0 && flows.length === known.size) return undefined;
    this.sent = { flows, isPaused, program };
    const ids = flows.map(({ id }) => id);
    const excerpts = this.unsentExcerpts(changed);
    return { server: this.server, program, isPaused, ids, changed, excerpts };
  }

  private unsentExcerpts(flows: readonly Flow[]): Record<string, Excerpt> {
    const excerpts: Record<string, Excerpt> = {};
    for (const [key, source] of placesIn(flows)) {
      if (this.sentPlaces.has(key)) continue;
      this.sentPlaces.add(key);
      const excerpt = excerptFor(this.recorder, key, source);
      if (excerpt) excerpts[key] = excerpt;
    }
    return excerpts;
  }
}
