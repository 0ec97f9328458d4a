// Reads a database library's own signatures, so that none of them is a dependency.

/** A method, whatever it takes. */
export type AnyMethod = (...args: never) => unknown;

/** An object that runs a callback in a transaction. */
export type Transactional =
  | { transaction: AnyMethod }
  | { $transaction: AnyMethod }
  | { begin: AnyMethod }
  | { savepoint: AnyMethod }
  | { execute: AnyMethod };

/** The method that is called: the first of these that the object has. */
export type MethodOf<Database> = Database extends { transaction: infer Found }
  ? Found
  : Database extends { $transaction: infer Found }
    ? Found
    : Database extends { begin: infer Found }
      ? Found
      : Database extends { savepoint: infer Found }
        ? Found
        : Database extends { execute: infer Found }
          ? Found
          : never;

/** The last four overloads of a method, each as a function of its own. */
export type Overloads<Found> = Found extends {
  (...args: infer First): infer FirstAnswer;
  (...args: infer Second): infer SecondAnswer;
  (...args: infer Third): infer ThirdAnswer;
  (...args: infer Fourth): infer FourthAnswer;
}
  ? [First, FirstAnswer] | [Second, SecondAnswer] | [Third, ThirdAnswer] | [Fourth, FourthAnswer]
  : never;

/** What the overload that takes a callback and answers later gives to it, and takes after it. */
export type Opening<Overload> = Overload extends [
  [callback: (handle: infer Handle) => infer _Answer, options?: infer Options, ...rest: unknown[]],
  PromiseLike<unknown>,
]
  ? { handle: Handle; options: Options }
  : never;

/** What `Database` hands to a transaction's callback. */
export type TransactionOf<Database> = Opening<Overloads<MethodOf<Database>>>['handle'];

/** The options that `Database` takes after the callback. */
export type LibraryOptions<Database> = NonNullable<
  Opening<Overloads<MethodOf<Database>>>['options']
>;

/** Refuses Kysely's own `db`, and a driver that would commit before async work has run. */
export type TakesCallback<Database> = [Opening<Overloads<MethodOf<Database>>>] extends [never]
  ? 'This runs no async callback in a transaction. With Kysely, pass db.transaction()'
  : unknown;

/** How `transaction` reports the database's own failure. */
export interface TransactionOptions<E> {
  /** Makes the error for a failure to begin or commit; by default it is an `UnexpectedError`. */
  readonly onThrow?: ((thrown: unknown) => E) | undefined;
}
