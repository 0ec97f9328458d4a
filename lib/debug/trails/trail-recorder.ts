import type { AnyResult, TrailStep } from '../../core/index.js';
import { err, isResult, promiseOf, tracing } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { kindOf } from '../../support/kind.js';
import { isPending } from '../steps/outcomes.js';
import { OPERATIONS, type Role } from '../steps/roles.js';
import type { RunningStep, StepCall, StepListener, StepTrails } from '../steps/run-step.js';
import { hookSite, methodSite, type Site } from '../steps/site.js';
import type { Boundary } from '../steps/stack.js';
import { AsyncStarts } from './async-starts.js';
import { Patches } from './patches.js';
import { showInThrown, watchCrashes } from './showing.js';
import { Trail } from './trail.js';

/** How many frames each hook captures. Each frame costs time. */
const FRAMES = { made: 24, begun: 16, gen: 8, combinator: 3, yielded: 2 };

/**
 * Keeps each Err's trail for as long as the Err lives. Every copy of the package reports to one
 * recorder, and released copies rely on the names `users` and `uninstall`.
 */
export class TrailRecorder implements StepTrails {
  /** How many calls of `recordTrails` have not been stopped. */
  users = 0;
  /** Is called with each trail that changes. While it is set, reading an Err is noticed too. */
  listener: ((trail: Trail) => void) | undefined;
  readonly starts = new AsyncStarts((result, site) => {
    this.pass(result, site);
  });
  private readonly patches = new Patches(this);
  private readonly trails = new WeakMap<object, Trail>();
  private readonly stopWatchingCrashes = watchCrashes();

  /** Sets the core's hooks. Other copies of the package are patched as they load, or at their first Err. */
  install(listener?: (trail: Trail) => void): this {
    this.listener = listener;
    // This capture tells the folder of the recorder's own copy.
    hookSite(HOOKS.install, 1);
    this.patches.patchResults(err(undefined));
    tracing.trails = this;
    return this;
  }

  uninstall(): void {
    tracing.trails = undefined;
    this.patches.undo();
    this.starts.stop();
    this.stopWatchingCrashes();
  }

  loaded(okPrototype: object): void {
    this.patches.patchOk(okPrototype);
  }

  made(result: AnyResult): void {
    this.patches.patchResults(result);
    this.update(this.start(result, hookSite(HOOKS.made, FRAMES.made)));
  }

  passed(result: object, operation: string, replaced?: object): void {
    const frames = operation === 'gen' ? FRAMES.gen : FRAMES.combinator;
    if (isResult(result))
      this.pass(
        result,
        hookSite(HOOKS.passed, frames, operation),
        replaced && this.trails.get(replaced),
      );
  }

  begun(pending: object, ownsPromise = false): void {
    this.patches.patchAsync(pending);
    this.starts.add(pending, hookSite(HOOKS.begun, FRAMES.begun), ownsPromise);
  }

  yielded(source: object): void {
    if (kindOf(source) !== 'AsyncResult' && !isErr(source)) return;
    const site = hookSite(HOOKS.yielded, FRAMES.yielded, 'yield*');
    const pass = (result: unknown): void => {
      if (isErr(result)) this.pass(result, site);
    };
    // The generator's driver awaits the promise, so this handler hides no rejection.
    if (isPending(source)) promiseOf(source).then(pass, ignore);
    else pass(source);
  }

  sent(outcome: object): void {
    const trail = this.trails.get(outcome);
    if (!trail || !isResult(outcome)) return;
    const current = trail.isSent ? this.start(outcome, trail.origin) : trail;
    current.beginUse();
    this.update(current, { isSent: true, isRead: true });
  }

  share(plain: AnyResult, traced: object): void {
    const trail = this.trails.get(plain) ?? this.start(plain);
    this.trails.set(traced, trail);
    this.update(trail, { isTraced: true });
  }

  stepsOf(result: object): readonly TrailStep[] {
    return this.trails.get(result)?.steps() ?? [];
  }

  onStep(receiver: object, { method, site }: StepCall): StepListener {
    const role: Role = OPERATIONS[method];
    const isAsync = isPending(receiver);
    if (isAsync) this.starts.consume(receiver);
    return {
      begin: (input) => {
        if (isErr(input)) {
          const step = this.beginOnErr(input, role, site);
          // An async step such as `match` calls the Err's own method, which reports the rest.
          return isAsync && role.leaves ? undefined : step;
        }
        const returned = (output: unknown): void => {
          if (isErr(output)) this.pass(output, site);
        };
        return role.on === 'ok' ? { returned, threw: ignore } : undefined;
      },
    };
  }

  /** Adds a site to an Err's trail, after the trail of the Err that it replaces. */
  pass(result: AnyResult, site: Site, earlier?: Trail): void {
    const isSame = earlier !== undefined && earlier === this.trails.get(result);
    const trail = isSame ? earlier : this.trailAt(result, site);
    if (earlier && !isSame) {
      trail.follow(earlier);
      this.update(earlier);
    }
    trail.add(site);
    this.update(trail, { isRead: false });
  }

  /** Notes that `getter` was called on an Err. Reading may be all that each use of a constant does. */
  markRead(result: AnyResult, getter: Boundary): void {
    let trail = this.listener && this.trails.get(result);
    if (trail?.isConstant) trail = this.trailAt(result, methodSite(getter, 1));
    if (trail && !trail.isRead) this.update(trail, { isRead: true });
  }

  private beginOnErr(input: AnyResult, role: Role, site: Site): RunningStep {
    const trail = this.trailAt(input, site);
    // What such a step throws or logs shows the trail up to and including the step.
    if (!role.on) this.pass(input, site, trail);
    return {
      returned: (output) => {
        const isPassed = role.on !== undefined && isErr(output);
        trail.isHandled ||= role.handles === true && !isPassed;
        trail.isReported ||= role.reports === true;
        if (role.on && !isPassed) trail.add(site);
        this.update(trail, { isRead: output !== input });
        if (isPassed) this.pass(output, site, trail);
      },
      threw: (thrown) => {
        this.update(trail, { isRead: true });
        if (role.throws) showInThrown(thrown, trail.steps());
      },
    };
  }

  /** Returns the trail of the Err's use at `site`, which is a new trail if the Err is used again. */
  private trailAt(result: AnyResult, site: Site): Trail {
    const known = this.trails.get(result);
    if (known?.visit(site)) return known;
    const trail = this.start(result, known?.origin);
    trail.visit(site);
    return trail;
  }

  private start(result: AnyResult, origin?: Site): Trail {
    const earlier = this.trails.get(result);
    const trail = new Trail(earlier ? earlier.error : result.error, origin);
    this.trails.set(result, trail);
    if (this.listener && !earlier) this.patches.watchError(result);
    return trail;
  }

  private update(trail: Trail, changes?: Partial<Trail>): void {
    Object.assign(trail, changes);
    this.listener?.(trail);
  }
}

/** The hooks, which mark where a stack starts. */
const HOOKS: Readonly<Record<'install' | 'made' | 'passed' | 'begun' | 'yielded', Boundary>> =
  TrailRecorder.prototype;

/** Unlike the getter `isErr`, this does not count as reading the Err. */
function isErr(value: unknown): value is AnyResult {
  return isResult(value) && Object.hasOwn(value, 'error');
}
