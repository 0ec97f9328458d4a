import { ignore } from './ignore.js';

type Watcher = (signal: AbortSignal) => void;

// All calls on one signal share one listener. With one each, Node warns from the eleventh on and
// takes quadratic time. `AbortSignal.any` is no way out: on Node 20 it leaks.
const watchers = new WeakMap<AbortSignal, Set<Watcher>>();

const afterLast = new WeakMap<AbortSignal, () => void>();

function notify(this: AbortSignal): void {
  watchers.get(this)?.forEach((watcher) => {
    watcher(this);
  });
}

/** Calls `watcher` when the signal aborts, until the returned function is called. */
export function watchAbort(signal: AbortSignal | undefined, watcher: Watcher): () => void {
  if (!signal) return ignore;
  const waiting = watchers.get(signal) ?? new Set();
  watchers.set(signal, waiting);
  if (waiting.size === 0) signal.addEventListener('abort', notify);
  waiting.add(watcher);
  return () => {
    waiting.delete(watcher);
    if (waiting.size > 0) return;
    signal.removeEventListener('abort', notify);
    afterLast.get(signal)?.();
  };
}

/** Calls back when nothing watches the signal any more, or at once if nothing does. */
export function whenUnwatched(signal: AbortSignal, callback: () => void): void {
  if (watchers.get(signal)?.size) afterLast.set(signal, callback);
  else callback();
}
