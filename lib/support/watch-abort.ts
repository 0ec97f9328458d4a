import { ignore } from './ignore.js';

type Watcher = (signal: AbortSignal) => void;

// All calls on one signal share one listener. With a listener per call, Node warns after ten and
// takes quadratic time. `AbortSignal.any` does not help, because it leaks on Node 20.
const watchers = new WeakMap<AbortSignal, Set<Watcher>>();

const unwatchedCallbacks = new WeakMap<AbortSignal, () => void>();

function notify(this: AbortSignal): void {
  watchers.get(this)?.forEach((watcher) => {
    watcher(this);
  });
}

/** Calls `watcher` when the signal aborts, until the returned function is called. */
export function watchAbort(signal: AbortSignal | undefined, watcher: Watcher): () => void {
  if (!signal) return ignore;
  const active = watchers.get(signal) ?? new Set();
  watchers.set(signal, active);
  if (active.size === 0) signal.addEventListener('abort', notify);
  active.add(watcher);
  return () => {
    active.delete(watcher);
    if (active.size > 0) return;
    signal.removeEventListener('abort', notify);
    unwatchedCallbacks.get(signal)?.();
  };
}

/** Calls back when nothing watches the signal any more, or at once if nothing does. */
export function whenUnwatched(signal: AbortSignal, callback: () => void): void {
  if (watchers.get(signal)?.size) unwatchedCallbacks.set(signal, callback);
  else callback();
}
