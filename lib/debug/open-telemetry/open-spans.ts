/** A flow that is abandoned midway never ends by itself, and must not be kept for ever. */
const MAX_OPEN_SPANS = 10_000;

/** Sees to it that each span is ended, and only once. */
export class OpenSpans {
  isStopped = false;
  private readonly endings = new Map<object, () => void>();
  private readonly idle = new Set<object>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  add(span: object, end: () => void): void {
    this.endings.set(span, end);
    if (this.endings.size <= MAX_OPEN_SPANS) return;
    const [oldest = span] = this.idle.size > 0 ? this.idle : this.endings.keys();
    this.end(oldest);
  }

  has(span: object): boolean {
    return this.endings.has(span);
  }

  /** Nothing marks a chain's last step, so a flow ends once it has been idle for a turn of the event loop. */
  setIdle(span: object, isIdle: boolean): void {
    if (!isIdle || !this.has(span)) {
      this.idle.delete(span);
      return;
    }
    this.idle.add(span);
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      for (const each of this.idle) this.end(each);
    });
  }

  end(span: object): void {
    const end = this.endings.get(span);
    this.endings.delete(span);
    this.idle.delete(span);
    try {
      end?.();
    } catch {
      // A span processor that throws must not crash the program from a timer.
    }
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    for (const span of [...this.endings.keys()].reverse()) this.end(span);
  }
}
