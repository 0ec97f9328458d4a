import { tracing } from '../tracer.js';

/**
 * The iterator behind `yield*`. For a success, it is `done` at once with the value, so the
 * generator is never suspended. A failure or a promise is yielded to the driver, which may send a
 * value back. To save an allocation, the iterator is also its own first iterator result.
 */
export class Delegate {
  #started = false;

  constructor(
    private readonly source: object,
    readonly done: boolean,
    readonly value: unknown,
  ) {}

  next(...sent: unknown[]): { done: boolean; value: unknown } {
    const done = this.#started;
    this.#started = true;
    // `yield*` always sends an argument, and spreading and test runners never do. Those callers get
    // the fields as a single item, because Jest compares an iterable's items deeply but does not
    // look into the Maps and Sets in its fields.
    if (sent.length === 0) return { done, value: { ...this.source } };
    if (done) return { done, value: sent[0] };
    tracing.trails?.yielded(this.source);
    tracing.tracer?.yielded(this.source);
    return this;
  }

  throw(thrown: unknown): never {
    throw thrown;
  }

  /**
   * React calls `Array.from` on an iterable's iterator, which would return `[]` without this
   * method.
   */
  [Symbol.iterator](): never {
    throw new TypeError(
      'A Result or Maybe is not a list. To serialise a Result, use toPlain from twotrack/http; for a Maybe, toNullable',
    );
  }
}
