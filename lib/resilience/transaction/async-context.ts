import type { AsyncLocalStorage } from 'node:async_hooks';
import { hostProcess } from '../../support/host-process.js';

/** A value that follows work across `await`. It is enabled only while such work is running. */
export class AsyncContext<Value> {
  private storage: AsyncLocalStorage<Value> | undefined;
  private running = 0;

  /** Whether this runtime has `AsyncLocalStorage`. */
  get isAvailable(): boolean {
    return this.loadStorage() !== undefined;
  }

  /** The value of the innermost `run` whose work led to the current call. */
  get current(): Value | undefined {
    return this.storage?.getStore();
  }

  /** Runs `work` with `value` as the current value. */
  async run<T>(value: Value, work: () => Promise<T>): Promise<T> {
    const storage = this.loadStorage();
    if (!storage) return work();
    this.running++;
    try {
      return await storage.run(value, work);
    } finally {
      if (--this.running === 0) disable(storage);
    }
  }

  /** Loads the storage without an `import`, which a bundler for browsers would refuse. */
  private loadStorage(): AsyncLocalStorage<Value> | undefined {
    if (this.storage) return this.storage;
    const hooks = hostProcess().getBuiltinModule?.('node:async_hooks');
    return (this.storage = hooks && new hooks.AsyncLocalStorage());
  }
}

/** On Node 20, an enabled storage slows down every promise in the process. */
function disable(storage: AsyncLocalStorage<unknown>): void {
  try {
    storage.disable();
  } catch {
    // Not every runtime implements `disable`, and an enabled storage is only slower.
  }
}
