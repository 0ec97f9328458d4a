import type { AnyResult, Result } from '../../core/index.js';
import { isResult } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { OPERATIONS, type Role } from '../tracing/roles.js';
import type { Arrival, Keeper, Pending } from './keeper.js';
import { inspectErr, showInThrown } from './showing.js';
import { Site } from './site.js';

// While trails are recorded, the classes' methods are wrapped. That is why they cost nothing otherwise.

type Method = (this: never, ...args: unknown[]) => unknown;

/** The wrapper and its caller; and for an async step, a method such as `andThenAsync` between them. */
const [STEP_FRAMES, ASYNC_STEP_FRAMES] = [2, 3];

/** The steps in which an Ok can turn into an Err that was made elsewhere. */
const FALLIBLE = ['andThen', 'and', 'check', 'zip', 'flatten'];

/** What takes an AsyncResult's promise without being a step. */
const CONSUMERS = ['then', 'toPromise', 'toArray', 'contains', 'containsErr'];

const ROLES: readonly [string, Role][] = Object.entries(OPERATIONS);

export class Wrappers {
  private readonly met = new Set<unknown>();
  private readonly undoings: (() => void)[] = [];
  /** Whether an async step is being added. It calls none of the user's code, but may call other steps. */
  private isAdding = false;

  constructor(private readonly keeper: Keeper) {}

  /** Wraps the Errs and the Oks of the copy of the package that this Err is from. */
  meetResult(failed: AnyResult): void {
    const prototype = this.firstOfItsClass(failed);
    if (!prototype) return;
    // Cast: it gives a Some of the Err, from which the same copy makes an Ok.
    const succeeded =
      Reflect.getPrototypeOf((failed as Result<never, unknown>).transpose().okOr(0)) ?? {};
    for (const name of FALLIBLE)
      this.wrap(succeeded, name, (original) => this.onOk(name, original));
    for (const [name, role] of ROLES)
      this.wrap(prototype, name, (original) => this.onErr(name, role, original));

    const { keeper } = this;
    this.define(prototype, Symbol.for('nodejs.util.inspect.custom'), { value: inspectErr });
    for (const [name, answer] of [
      ['isOk', false],
      ['isErr', true],
    ] as const) {
      const get = function (this: object): boolean {
        if (keeper.onChange) keeper.markRead(this);
        return answer;
      };
      this.define(prototype, name, { get });
    }
  }

  meetAsyncResult(pending: Pending): void {
    const prototype = this.firstOfItsClass(pending);
    if (!prototype) return;
    const { keeper } = this;
    for (const [name, role] of ROLES)
      this.wrap(prototype, name, (original) => this.onPending(name, role, original));
    for (const name of CONSUMERS) {
      this.wrap(
        prototype,
        name,
        (original) =>
          function (this: Pending, ...args): unknown {
            keeper.observe(this);
            return Reflect.apply(original, this, args);
          },
      );
    }
  }

  undo(): void {
    for (const undo of this.undoings.splice(0).reverse()) undo();
  }

  private onOk(name: string, original: Method): Method {
    const { keeper } = this;
    const locate = (receiver: object): Site => this.siteOf(receiver, name, locate, STEP_FRAMES);
    return function (this: AnyResult, first, second): unknown {
      // Cast: each of these steps gives a Result.
      const output = original.call(this as never, first, second) as AnyResult;
      if (output.isErr) keeper.note(output, locate(this));
      return output;
    };
  }

  private onErr(name: string, role: Role, original: Method): Method {
    const { keeper } = this;
    const locate = (receiver: object): Site => this.siteOf(receiver, name, locate, STEP_FRAMES);
    return function (this: AnyResult, ...args): unknown {
      const site = locate(this);
      // What it throws or logs shows the trail up to here.
      if (!role.on) keeper.note(this, site);
      let output: unknown;
      try {
        output = Reflect.apply(original, this, args);
      } catch (thrown) {
        keeper.markRead(this);
        if (role.throws) showInThrown(thrown, keeper.stepsOf(this));
        throw thrown;
      }
      const isPassed = role.on !== undefined && isResult(output) && output.isErr;
      keeper.change(this, (trail) => {
        trail.isRead = output !== this;
        trail.isHandled ||= role.handles === true && !isPassed;
        trail.isReported ||= role.reports === true;
      });
      if (isPassed) keeper.note(output as AnyResult, site, this);
      else if (role.on)
        keeper.change(this, (trail) => {
          trail.add(site);
        });
      return output;
    };
  }

  private onPending(name: string, role: Role, original: Method): Method {
    const { keeper } = this;
    const add = (pending: Pending, args: unknown[]): unknown => {
      if (this.isAdding) return Reflect.apply(original, pending, args);
      const arrival: Arrival = { site: this.siteOf(pending, name, add, ASYNC_STEP_FRAMES) };
      // Cast: a stand-in is for an AsyncResult.
      const plain =
        keeper.nextSite?.receiver === pending ? (keeper.nextSite.plain as Pending) : pending;
      keeper.observe(plain, (input) => {
        arrival.input = input;
        if (role.leaves) keeper.note(input, arrival.site);
      });
      this.isAdding = true;
      let output: unknown;
      try {
        output = Reflect.apply(original, pending, args);
      } finally {
        this.isAdding = false;
      }
      // Cast: every other step gives an AsyncResult.
      if (!role.leaves && !role.crosses) keeper.expect(output as Pending, arrival);
      if (keeper.onChange) this.afterStep(plain, role, arrival);
      return output;
    };
    return function (this: Pending, ...args): unknown {
      return add(this, args);
    };
  }

  /** The step has asked the Err for its track, which is not reading it. */
  private afterStep(
    { promise }: Pending,
    { on, handles = false, reports = false }: Role,
    arrival: Arrival,
  ): void {
    if (!(promise instanceof Promise)) return;
    promise.then(() => {
      if (!arrival.input) return;
      this.keeper.change(arrival.input, (trail) => {
        trail.isRead &&= on !== 'ok';
        trail.isHandled ||= handles;
        trail.isReported ||= reports;
      });
    }, ignore);
  }

  private siteOf(
    receiver: object,
    name: string,
    boundary: (...args: never[]) => unknown,
    frames: number,
  ): Site {
    const { nextSite } = this.keeper;
    return nextSite?.receiver === receiver
      ? nextSite.site
      : Site.above(boundary, frames, frames === STEP_FRAMES ? name : undefined);
  }

  private firstOfItsClass(instance: object): object | undefined {
    const prototype = Reflect.getPrototypeOf(instance);
    if (!prototype || this.met.has(prototype)) return undefined;
    this.met.add(prototype);
    return prototype;
  }

  private wrap(prototype: object, name: string, wrapperOf: (original: Method) => Method): void {
    const original: unknown = Reflect.get(prototype, name);
    if (typeof original !== 'function') return;
    // Cast: it is one of the class's methods. Stacks name a step by its wrapper.
    const value = Object.defineProperty(wrapperOf(original as Method), 'name', { value: name });
    this.define(prototype, name, { value, writable: true });
  }

  private define(prototype: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const before = Reflect.getOwnPropertyDescriptor(prototype, key);
    Reflect.defineProperty(prototype, key, { ...descriptor, configurable: true });
    this.undoings.push(() =>
      before
        ? Reflect.defineProperty(prototype, key, before)
        : Reflect.deleteProperty(prototype, key),
    );
  }
}
