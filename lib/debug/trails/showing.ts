import type { TrailStep } from '../../core/index.js';
import { recordedTrail, trailText } from '../../core/internal.js';
import { hostProcess } from '../../support/host-process.js';
import { isError } from '../../support/is-error.js';

/** The Errs that are being printed, which Node formats as usual. */
const printing = new Set<object>();

/** What was last thrown that has no stack to hold its trail. */
let bare: { readonly thrown: unknown; readonly text: string } | undefined;

/** Prints an Err as usual, and its trail under it. */
export function inspectErr(
  this: object,
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
): unknown {
  if (printing.has(this)) return this;
  // A copy, since the error may be behind a getter that notices reading.
  // Cast: `setPrototypeOf` returns its first argument.
  const plain: object = Object.setPrototypeOf({ ...this }, Reflect.getPrototypeOf(this)) as object;
  printing.add(plain);
  try {
    return inspect(plain, { ...options, depth }) + trailText(recordedTrail(this));
  } finally {
    printing.delete(plain);
  }
}

/** Puts a trail at the end of an error's stack. For any other value it is printed if that ends the process. */
export function showInThrown(thrown: unknown, steps: readonly TrailStep[]): void {
  const text = trailText(steps);
  if (isError(thrown))
    Reflect.set(thrown, 'stack', String(thrown.stack).replace(/\nTrail:\n[^]*/, '') + text);
  else bare = { thrown, text };
}

/** Watches for the crash of a thrown value that is no error, until the returned function is called. */
export function watchCrashes(): () => void {
  const host = hostProcess();
  const onCrash = (reason: unknown): void => {
    // Node wraps such a rejection in an error of its own.
    const isWrapped = isError(reason) && Reflect.get(reason, 'code') === 'ERR_UNHANDLED_REJECTION';
    if (
      bare &&
      (isWrapped
        ? reason.message.includes(typeof bare.thrown === 'string' ? bare.thrown : '')
        : reason === bare.thrown)
    )
      host.stderr?.write(`${bare.text.trimStart()}\n`);
  };
  host.on?.('uncaughtExceptionMonitor', onCrash);
  return () => {
    bare = undefined;
    host.off?.('uncaughtExceptionMonitor', onCrash);
  };
}
