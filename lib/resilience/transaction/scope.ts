// A connection keeps its savepoints on one stack, so rolling one back also undoes whatever another
// wrote in the meantime. The savepoints of a transaction therefore take turns.
import { ignore } from '../../support/ignore.js';
import { AsyncContext } from './async-context.js';
import { libraryOf, type Options } from './libraries.js';

/** Each scope by the object that identifies its connection, which is usually its handle. */
const scopes = new WeakMap<object, Scope>();

/** The savepoint whose work is making the current call. */
export const savepointContext = /* @__PURE__ */ new AsyncContext<Scope>();

/** One run of the work of a transaction or a savepoint, with the queue of the savepoints inside it. */
export class Scope {
  private state: 'open' | 'succeeded' | 'failed' = 'open';
  /** Resolves when the last savepoint in the queue has finished. */
  private lastTurn: Promise<void> | undefined;
  private hasRunningChild = false;

  constructor(
    readonly handle: unknown,
    /** The options that the outermost transaction was opened with, as far as they are known. */
    readonly options: Options,
    private readonly parent?: Scope,
    /** The savepoint whose work made the call, which may be on another connection. */
    private readonly caller?: Scope,
  ) {}

  /** The scope in which a call on `database` has to take turns, or `undefined` for a pool. */
  static of(database: unknown, options: Options): Scope | undefined {
    const connection = connectionOf(database, options);
    if (!connection) return isObject(database) ? scopes.get(database) : undefined;

    // A transaction that the library's own method opened gets its scope on first use.
    const scope = scopes.get(connection) ?? new Scope(database, {});
    scopes.set(connection, scope);
    return scope;
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  /** Lets calls on the handle find this scope. Returns a function that undoes that. */
  register(): () => void {
    const key = connectionOf(this.handle, {}) ?? this.handle;
    // Some libraries use one handle at every depth. It stays with the outermost scope.
    if (!isObject(key) || scopes.get(key)?.isOpen) return ignore;
    scopes.set(key, this);
    return () => scopes.delete(key);
  }

  /** Runs the work. A savepoint's work runs in an async context, by which its own calls are recognised. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    if (!this.parent) return work();
    this.parent.hasRunningChild = true;
    try {
      return await savepointContext.run(this, work);
    } finally {
      this.parent.hasRunningChild = false;
    }
  }

  /** Refuses the savepoints that are still waiting, and waits for the one that has begun. */
  async end(succeeded: boolean): Promise<void> {
    this.state = succeeded ? 'succeeded' : 'failed';
    await this.lastTurn;
  }

  /**
   * Calls `task` when it is the turn of a call on this scope's handle. `task` receives the scope to
   * nest in, which is no longer open if the turn came too late.
   */
  async takeTurn<T>(task: (parent: Scope) => Promise<T>): Promise<T> {
    if (this.hasRunningChild && !savepointContext.isAvailable) {
      throw new TypeError(
        'A savepoint is running on this handle, and without AsyncLocalStorage a call from inside it ' +
          "cannot be told from an overlap. Use the savepoint's own handle, or wait for its Result",
      );
    }
    const parent = this.innermostCaller();
    const previous = parent.lastTurn;
    let release = ignore;
    const turn = new Promise<void>((resolve) => (release = resolve));
    parent.lastTurn = turn;
    try {
      if (previous) await previous;
      if (parent === this || parent.state !== 'succeeded') return await task(parent);
    } finally {
      if (parent.lastTurn === turn) parent.lastTurn = undefined;
      release();
    }
    // The calling savepoint succeeded without waiting for this call, whose own handle may still be open.
    return this.takeTurn(task);
  }

  /** A call from inside one of this scope's savepoints nests there, since it would wait for itself here. */
  private innermostCaller(): Scope {
    for (let scope = savepointContext.current; scope; scope = scope.caller)
      if (scope.state !== 'succeeded' && scope.isInside(this)) return scope;
    return this;
  }

  private isInside(outer: Scope): boolean {
    return this.parent === outer || (this.parent?.isInside(outer) ?? false);
  }
}

function connectionOf(database: unknown, options: Options): object | undefined {
  const library = libraryOf(database);
  const connection = library?.connectionOf
    ? library.connectionOf(database, options)
    : library?.isInTransaction?.(database, options) && database;
  return isObject(connection) ? connection : undefined;
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}
