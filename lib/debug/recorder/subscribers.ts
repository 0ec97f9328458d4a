import { isThenable } from '../../support/thenable.js';
import type { Flow } from '../flow.js';
import type { FlowRecord } from './flow-record.js';

type Listener = (flow: Flow) => unknown;

/** A recorder's listeners, kept from affecting the program or one another. */
export class Subscribers {
  isNotifying = false;
  // Boxed, so that two subscriptions of one function end separately.
  private readonly subscriptions = new Set<{ readonly listener: Listener }>();

  add(listener: Listener): () => void {
    const subscription = { listener };
    this.subscriptions.add(subscription);
    return () => {
      this.subscriptions.delete(subscription);
    };
  }

  clear(): void {
    this.subscriptions.clear();
  }

  notify(record: FlowRecord): void {
    if (this.subscriptions.size === 0 || this.isNotifying) return;
    const flow = record.toFlow();
    this.isNotifying = true;
    try {
      for (const subscription of [...this.subscriptions])
        if (this.subscriptions.has(subscription)) tell(subscription.listener, flow);
    } finally {
      this.isNotifying = false;
    }
  }
}

function tell(listener: Listener, flow: Flow): void {
  try {
    const answer = listener(flow);
    // An unhandled rejection would end the process.
    if (isThenable(answer)) answer.then(undefined, () => undefined);
  } catch {
    // Watching a program must not change its outcome.
  }
}
