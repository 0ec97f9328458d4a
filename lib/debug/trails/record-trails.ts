import type { AnyResult, TrailStep } from '../../core/index.js';
import { isResult, mismatchError, tracing } from '../../core/internal.js';
import { TrailRecorder } from './trail-recorder.js';

/**
 * Records where each Err is made and what passes it on, until the returned function is called.
 *
 * @example
 * ```ts
 * const stop = recordTrails();
 * console.log(findUser(id).map(String));
 * stop();
 * ```
 */
export function recordTrails(): () => void {
  // Cast: every copy of the package installs a recorder with `users` and `uninstall`.
  const recorder = (tracing.trails as TrailRecorder | undefined) ?? new TrailRecorder().install();
  recorder.users++;
  let isStopped = false;
  return () => {
    if (isStopped) return;
    isStopped = true;
    if (--recorder.users === 0) recorder.uninstall();
  };
}

/** Returns an Err's trail, origin first. It is empty for an Ok, and while trails are not recorded. */
export function trailOf(result: AnyResult): readonly TrailStep[] {
  if (!isResult(result)) throw mismatchError('a Result', result);
  return tracing.trails?.stepsOf(result) ?? [];
}
