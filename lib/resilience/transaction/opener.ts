/** Runs a callback in a transaction, which commits if that resolves and rolls back if it rejects. */
export type Opener<Handle = unknown> = (
  callback: (handle: Handle) => Promise<void>,
) => PromiseLike<unknown>;

/** In this order, because Drizzle's `execute` runs a statement. `savepoint` is postgres.js's. */
const METHODS = ['transaction', '$transaction', 'begin', 'savepoint', 'execute'];

/** The methods that take the library's options after the callback. */
const WITH_OPTIONS = ['transaction', '$transaction'];

type Library = Partial<Record<string, (...args: unknown[]) => PromiseLike<unknown>>>;

/** Finds how `database` opens a transaction. Its methods come first: Knex's and postgres.js's are functions too. */
export function openerOf(database: unknown, options: object): Opener {
  // Cast: any value but null and undefined can be asked for a property.
  const library = database as Library | null | undefined;
  const name = METHODS.find((candidate) => typeof library?.[candidate] === 'function');
  const open = name === undefined ? database : library?.[name];
  if (typeof open !== 'function') {
    // It is not described, since its fields lead to a connection and its password.
    throw new TypeError(`Expected a function, or a database with one of: ${METHODS.join(', ')}`);
  }

  const given = Object.keys(options);
  if (given.length > 0 && !WITH_OPTIONS.includes(name ?? '')) {
    throw new TypeError(
      `This database takes no options after the callback, so ${given.join(' and ')} would be lost`,
    );
  }
  const rest = given.length > 0 ? [options] : [];
  // Cast: what it really answers is checked by the caller.
  return (callback) => Reflect.apply(open, database, [callback, ...rest]) as PromiseLike<unknown>;
}
