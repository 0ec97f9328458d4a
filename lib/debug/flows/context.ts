import type { AsyncLocalStorage } from 'node:async_hooks';
import { hostProcess } from '../../support/host-process.js';
import type { Flow } from '../flow.js';

/** What the running code is a part of. */
export interface Context {
  /** The step that a flow started here is a child of. */
  readonly parent: () => Flow['parent'];
  /** Present in the body of a named generator. */
  readonly onYield?:
    ((source: object, boundary: (...args: never[]) => unknown) => void) | undefined;
}

const hooks = hostProcess().getBuiltinModule?.('node:async_hooks');

/** Where there is none, a context lasts only until the first `await`. */
const storage: AsyncLocalStorage<Context> | undefined = hooks && new hooks.AsyncLocalStorage();

let synchronous: Context | undefined;

export function currentContext(): Context | undefined {
  return storage ? storage.getStore() : synchronous;
}

export function inContext<T>(context: Context, work: () => T): T {
  if (storage) return storage.run(context, work);
  const outer = synchronous;
  synchronous = context;
  try {
    return work();
  } finally {
    synchronous = outer;
  }
}

/** While it is enabled, a storage slows every promise of the process. */
export function releaseContexts(): void {
  try {
    storage?.disable();
  } catch {
    // workerd does not implement it.
  }
}
