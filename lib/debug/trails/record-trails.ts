import type { AnyResult, TrailStep } from '../../core/index.js';
import { err, isResult, mismatchError, tracing } from '../../core/internal.js';
import { Keeper } from './keeper.js';
import { watchCrashes } from './showing.js';

/** The keeper that is installed, by whichever copy of the package. */
export function currentKeeper(): Keeper | undefined {
  // Cast: only `recordTrails` installs one.
  return tracing.trails as Keeper | undefined;
}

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
  const keeper = currentKeeper() ?? install();
  keeper.users++;
  let isStopped = false;
  return () => {
    if (isStopped) return;
    isStopped = true;
    if (--keeper.users === 0) keeper.uninstall();
  };
}

/** An Err's way, origin first. It is empty for an Ok, and while trails are not recorded. */
export function trailOf(result: AnyResult): readonly TrailStep[] {
  if (!isResult(result)) throw mismatchError('a Result', result);
  return tracing.trails?.stepsOf(result) ?? [];
}

function install(): Keeper {
  const keeper = new Keeper();
  const stopWatching = watchCrashes();
  keeper.uninstall = () => {
    tracing.trails = undefined;
    keeper.wrappers.undo();
    stopWatching();
  };
  // Another copy of the package is met at its first Err.
  keeper.wrappers.meetResult(err(undefined));
  tracing.trails = keeper;
  return keeper;
}
