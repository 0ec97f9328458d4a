import { hasMethod, propertyOf } from '../../support/property.js';
import {
  call,
  isKyselyHandle,
  libraryOf,
  type Library,
  type Options,
  type TransactionCallback,
} from './libraries.js';

/** Runs a callback in a transaction, which commits if the callback resolves and rolls back if it rejects. */
export type Opener<Handle = unknown> = (
  callback: (handle: Handle) => Promise<void>,
) => PromiseLike<unknown>;

/** How one call of `transaction` opens its transaction. */
export interface Opening {
  /** The database's library, if it is one that we know. */
  readonly library?: Library;
  /** Opens the transaction on the database, or on another handle of the same library. */
  readonly open: (database: unknown, callback: TransactionCallback) => unknown;
  /** Called before the work starts. It throws if the transaction is not the one that was asked for. */
  readonly checkHandle?: (handle: unknown) => void;
}

/** The methods that are tried on an unknown object. `execute` is last, since it often runs a statement. */
const METHODS = ['transaction', '$transaction', 'begin', 'savepoint', 'execute'];

/** The methods of an unknown object that may take options after the callback. */
const METHODS_WITH_OPTIONS = ['transaction', '$transaction'];

/** Finds how `database` opens a transaction, and throws a TypeError if an option would be lost. */
export function openingOf(database: unknown, options: Options): Opening {
  const library = libraryOf(database);
  if (!library) return openingOfUnknown(database, options);

  const { optionNames } = library;
  if (optionNames)
    refuseOptions(Object.keys(options).filter((name) => !optionNames.includes(name)));
  library.check?.(database, options);
  return { library, open: (target, callback) => library.open(target, callback, options) };
}

function openingOfUnknown(database: unknown, options: Options): Opening {
  const method = METHODS.find((name) => hasMethod(database, name));
  if (method === undefined && typeof database !== 'function') {
    // The value is not described, since its fields lead to a connection and its password.
    throw new TypeError(`Expected a function, or a database with one of: ${METHODS.join(', ')}`);
  }

  const names = Object.keys(options);
  if (method && names.length > 0 && METHODS_WITH_OPTIONS.includes(method))
    return openingWithWatchedOptions(method, options);
  refuseOptions(names);

  // Cast: a database without a method was found to be a function.
  if (method === undefined) return { open: (open, callback) => (open as Opener)(callback) };
  return {
    open: (target, callback) => call(target, method, callback),
    checkHandle(handle) {
      // The builder from Kysely's `connection()` has only `execute`, so its handle identifies it.
      if (method === 'execute' && isKyselyHandle(handle) && !propertyOf(handle, 'isTransaction'))
        throw new TypeError("Kysely's connection() opens no transaction. Pass db.transaction()");
    },
  };
}

/** An unknown method may expect its options elsewhere, so the work runs only if the method read them. */
function openingWithWatchedOptions(method: string, options: Options): Opening {
  let wasRead = false;
  const watched = {};
  for (const name of Object.keys(options)) {
    let value = options[name];
    Object.defineProperty(watched, name, {
      enumerable: true,
      configurable: true,
      get() {
        wasRead = true;
        return value;
      },
      set(replacement: unknown) {
        value = replacement;
      },
    });
  }
  return {
    open: (target, callback) => call(target, method, callback, watched),
    checkHandle() {
      if (!wasRead) refuseOptions(Object.keys(options));
    },
  };
}

function refuseOptions(names: readonly string[]): void {
  if (names.length === 0) return;
  throw new TypeError(
    `${names.join(' and ')} would be lost on the way to this database. ` +
      'Pass a function that opens the transaction with its options instead',
  );
}
