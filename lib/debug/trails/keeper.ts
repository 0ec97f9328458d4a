import type { AnyResult, TrailStep } from '../../core/index.js';
import { isResult, type Trails } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { kindOf } from '../../support/kind.js';
import { Site } from './site.js';
import { Trail } from './trail.js';
import { Wrappers } from './wrappers.js';

/** How many frames are captured where an Err may start, and at a step. Each costs time. */
const [ORIGIN_FRAMES, YIELD_FRAMES] = [24, 2];

/** An AsyncResult, as far as trails look into it. */
export interface Pending {
  readonly promise: object;
}

/** What is to be added to the Err that a promise gives. */
export interface Arrival {
  readonly site: Site;
  /** The Err that went into the step. */
  input?: AnyResult;
}

/** Keeps each Err's trail, for as long as the Err lives. Every copy of the package reports to the one keeper. */
export class Keeper implements Trails {
  /** How many calls of `recordTrails` have not been stopped. */
  users = 0;
  uninstall: () => void = ignore;
  /** Told of each trail that changes. While there is one, reading an Err is noticed too. */
  onChange: ((trail: Trail) => void) | undefined;
  /** The place of the next step, where the tracer knows it and the stack would be too deep. Its receiver may stand in for `plain`. */
  nextSite: { readonly receiver: object; readonly plain: object; readonly site: Site } | undefined;
  readonly wrappers = new Wrappers(this);
  private readonly trails = new WeakMap<object, Trail>();
  private readonly arrivals = new WeakMap<object, Arrival>();
  /** Observing a promise hides its rejection. Where that may be the only handler, this one rejects instead. */
  private readonly guards = new WeakMap<object, Promise<unknown>>();
  private readonly observed = new WeakSet();

  made(result: AnyResult): void {
    this.wrappers.meetResult(result);
    this.note(result, Site.above(HOOKS.made, ORIGIN_FRAMES));
  }

  passed(result: object, operation: string, replaced?: object): void {
    if (isResult(result))
      this.note(result, Site.above(HOOKS.passed, operation === 'gen' ? 8 : 3, operation), replaced);
  }

  begun(pending: Pending): void {
    const { promise } = pending;
    this.wrappers.meetAsyncResult(pending);
    this.expect(pending, { site: Site.above(HOOKS.begun, ORIGIN_FRAMES) });
    if (promise instanceof Promise && this.observed.has(promise))
      this.guards.set(promise, promise.then());
  }

  yielded(source: object): void {
    const kind = kindOf(source);
    if (kind !== 'AsyncResult' && !(isResult(source) && source.isErr)) return;
    const site = Site.above(HOOKS.yielded, YIELD_FRAMES, 'yield*');
    if (isResult(source)) this.note(source, site);
    // Cast: the brand says so.
    else
      this.observe(source as Pending, (result) => {
        this.note(result, site);
      });
  }

  stepsOf(result: object): readonly TrailStep[] {
    return this.trails.get(result)?.steps() ?? [];
  }

  /** Adds a place to an Err's trail, and carries on that of the Err which it replaces. */
  note(result: AnyResult, site: Site, replaced?: object): void {
    const earlier = replaced && this.trails.get(replaced);
    this.change(result, (trail) => {
      if (earlier && earlier !== trail) {
        trail.follow(earlier);
        this.onChange?.(earlier);
      }
      trail.add(site);
      trail.isRead = false;
    });
  }

  change(result: AnyResult, change: (trail: Trail) => void): void {
    const trail = this.trails.get(result) ?? this.start(result);
    change(trail);
    this.onChange?.(trail);
  }

  markRead(result: object): void {
    const trail = this.trails.get(result);
    if (!trail || trail.isRead) return;
    trail.isRead = true;
    this.onChange?.(trail);
  }

  /** Gives a traced variant the trail of its plain twin, which its flow now shows. */
  share(plain: AnyResult, variant: object): void {
    this.change(plain, (trail) => {
      trail.isShownElsewhere = true;
      this.trails.set(variant, trail);
    });
  }

  expect({ promise }: Pending, arrival: Arrival): void {
    this.arrivals.set(promise, arrival);
  }

  /** Looks at an AsyncResult's Err before its next consumer does, which is about to handle its promise. */
  observe({ promise }: Pending, onErr?: (result: AnyResult) => void): void {
    const arrival = this.arrivals.get(promise);
    if (!(promise instanceof Promise)) return;
    this.guards.get(promise)?.catch(ignore);
    if (!arrival && !onErr) return;
    this.arrivals.delete(promise);
    this.observed.add(promise);
    promise.then((result: unknown) => {
      if (!isResult(result) || result.isOk) return;
      if (arrival) this.note(result, arrival.site, arrival.input);
      onErr?.(result);
    }, ignore);
  }

  private start(result: AnyResult): Trail {
    const { error } = result;
    const trail = new Trail(error);
    this.trails.set(result, trail);
    if (this.onChange) {
      const get = (): unknown => (this.markRead(result), error);
      Reflect.defineProperty(result, 'error', { get, enumerable: true });
    }
    return trail;
  }
}

/** The hooks, to mark where a stack starts. */
const HOOKS: Readonly<Record<keyof Trails, (...args: never[]) => unknown>> = Keeper.prototype;
