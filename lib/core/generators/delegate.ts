import { tracing } from '../tracer.js';

/**
 * The iterator behind `yield*`. A success is `done` at once with its value, so the generator is
 * never suspended. A failure or a promise is yielded to the driver, which may send a value back.
 */
export class Delegate {
  private started = false;

  constructor(
    private readonly source: object,
    readonly done: boolean,
    readonly value: unknown,
  ) {}

  next(...sent: unknown[]): { done: boolean; value: unknown } {
    const done = this.started;
    this.started = true;
    // `yield*` always sends an argument; spreading and test runners never do. Jest compares an
    // iterable's items in full, but its fields without looking into Maps and Sets, so they get
    // the fields as the one item.
    if (sent.length === 0) return { done, value: { ...this.source } };
    if (done) return { done, value: sent[0] };
    tracing.trails?.yielded(this.source);
    tracing.tracer?.yielded(this.source);
    return this;
  }

  throw(thrown: unknown): never {
    throw thrown;
  }

  /** React calls `Array.from` on an iterable's iterator, which without this would give `[]`. */
  [Symbol.iterator](): never {
    throw new TypeError(
      'A Result or Maybe is not a list. To serialise a Result, use toPlain from twotrack/http; for a Maybe, toNullable',
    );
  }
}
