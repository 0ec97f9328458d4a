import type { AnyResult, Result } from '../../core/index.js';
import { isPending } from '../steps/outcomes.js';
import { OPERATIONS, type Method } from '../steps/roles.js';
import { innerPromise, ORIGINAL, runStep, type AnyMethod } from '../steps/run-step.js';
import { methodSite } from '../steps/site.js';
import { inspectErr } from './showing.js';
import type { TrailRecorder } from './trail-recorder.js';

// Cast: these are the table's own keys.
const STEPS = Object.keys(OPERATIONS) as Method[];

/** The steps in which an Ok can turn into an Err that was created elsewhere. */
const FALLIBLE_STEPS = ['andThen', 'and', 'check', 'zip', 'flatten'];

/** The methods that take an AsyncResult's promise without being a step. */
const CONSUMERS = ['then', 'toPromise', 'toArray', 'contains', 'containsErr'];

/** Patches the classes while trails are recorded, so that trails cost nothing at other times. */
export class Patches {
  private readonly patched = new Set<object>();
  private readonly undoActions: (() => void)[] = [];

  constructor(private readonly recorder: TrailRecorder) {}

  /** Patches the Errs and the Oks of the copy of the package that this Err is from. */
  patchResults(failed: AnyResult): void {
    const prototype = prototypeOf(failed);
    if (!this.isNew(prototype)) return;
    // Cast: `transpose` returns a Some of the Err, from which the same copy makes an Ok.
    this.patchOk(prototypeOf((failed as Result<never, unknown>).transpose().okOr(0)));
    this.interceptSteps(prototype, 1);
    this.define(prototype, Symbol.for('nodejs.util.inspect.custom'), { value: inspectErr });
    if (this.recorder.listener) this.watchReads(prototype);
  }

  /** A step of an Ok captures no stack unless it returns an Err. */
  patchOk(prototype: object): void {
    if (!this.isNew(prototype)) return;
    const { recorder } = this;
    this.wrap(prototype, FALLIBLE_STEPS, (original) => {
      return function step(first, second): unknown {
        // Cast: each of these steps returns a Result.
        const output = original.call(this, first, second) as AnyResult;
        if (output.isErr) recorder.pass(output, methodSite(step, 1));
        return output;
      };
    });
  }

  patchAsync(pending: object): void {
    const prototype = prototypeOf(pending);
    if (!this.isNew(prototype)) return;
    const { starts } = this.recorder;
    // A method such as `andThenAsync` may stand between the user's code and the step.
    this.interceptSteps(prototype, 2);
    this.wrap(prototype, CONSUMERS, (original) => {
      return function (...args): unknown {
        starts.consume(this);
        return original.apply(this, args);
      };
    });
  }

  watchError(result: AnyResult): void {
    Reflect.defineProperty(result, 'error', this.getterOf(result.error));
  }

  undo(): void {
    for (const undo of this.undoActions.splice(0).reverse()) undo();
  }

  private interceptSteps(prototype: object, frames: number): void {
    this.wrap(prototype, STEPS, (original, method) => {
      return function step(...args): unknown {
        // An async step may call another step on its stand-in.
        if (isPending(this) && !innerPromise(this)) return original.apply(this, args);
        return runStep(this, { method, operation: method, args, site: methodSite(step, frames) });
      };
    });
  }

  private watchReads(prototype: object): void {
    const { recorder } = this;
    this.define(prototype, 'isOk', this.getterOf(false));
    this.define(prototype, 'isErr', this.getterOf(true));
    // An Err has no `value`. A proxy notices the read, where a getter would make `'value' in err` true.
    const parent = prototypeOf(prototype);
    function get(target: object, key: PropertyKey, result: AnyResult): unknown {
      if (key === 'value') recorder.markRead(result, get);
      return Reflect.get(target, key, result);
    }
    Reflect.setPrototypeOf(prototype, new Proxy({}, { get }));
    this.undoActions.push(() => Reflect.setPrototypeOf(prototype, parent));
  }

  private getterOf(value: unknown): PropertyDescriptor {
    const { recorder } = this;
    function get(this: AnyResult): unknown {
      recorder.markRead(this, get);
      return value;
    }
    return { get };
  }

  private isNew(prototype: object): boolean {
    return !this.patched.has(prototype) && Boolean(this.patched.add(prototype));
  }

  private wrap<Name extends string>(
    prototype: object,
    names: readonly Name[],
    wrapperOf: (original: AnyMethod, name: Name) => AnyMethod,
  ): void {
    for (const name of names.filter((each) => each in prototype)) {
      // Cast: it is one of the class's methods.
      const original = Reflect.get(prototype, name) as AnyMethod;
      const value = Object.defineProperties(wrapperOf(original, name), {
        // A stack names a step by its wrapper.
        name: { value: name },
        [ORIGINAL]: { value: original },
      });
      this.define(prototype, name, { value, writable: true });
    }
  }

  private define(prototype: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const before = Reflect.getOwnPropertyDescriptor(prototype, key);
    Reflect.defineProperty(prototype, key, { ...descriptor, configurable: true });
    this.undoActions.push(() =>
      before
        ? Reflect.defineProperty(prototype, key, before)
        : Reflect.deleteProperty(prototype, key),
    );
  }
}

function prototypeOf(instance: object): object {
  // Cast: each of these objects has a prototype.
  return Reflect.getPrototypeOf(instance) as object;
}
