// These types read a database library's own signatures, so that no library is a dependency.

/** A method with any parameters. */
export type AnyMethod = (...args: never) => unknown;

/** A MikroORM `EntityManager`. */
export type MikroOrmManager = Record<'transactional' | 'getUnitOfWork', AnyMethod>;

/** A pg-promise database or task. */
export type PgPromiseDatabase = Record<'tx' | 'txIf', AnyMethod>;

/** A MongoDB `ClientSession`. */
export type MongoSession = Record<'withTransaction' | 'advanceClusterTime', AnyMethod>;

/** A Sequelize `Transaction`, which has no method of its own that makes a savepoint. */
export type SequelizeTransaction = Record<'afterCommit', AnyMethod> & Record<'LOCK', unknown>;

/** An object that runs a callback in a transaction. */
export type Transactional =
  | { transaction: AnyMethod }
  | { $transaction: AnyMethod }
  | { begin: AnyMethod }
  | { savepoint: AnyMethod }
  | { execute: AnyMethod }
  | MikroOrmManager
  | PgPromiseDatabase
  | MongoSession
  | SequelizeTransaction;

/** The method that opens the transaction. A member that is no method, such as a Prisma model, is skipped. */
export type MethodOf<Database> = Database extends MikroOrmManager
  ? Database['transactional']
  : Database extends { transaction: infer Method extends AnyMethod }
    ? Method
    : Database extends PgPromiseDatabase
      ? Database['tx']
      : Database extends MongoSession
        ? Database['withTransaction']
        : Database extends SequelizeTransaction
          ? (callback: (handle: Database) => unknown) => Promise<unknown>
          : Database extends { $transaction: infer Method extends AnyMethod }
            ? Method
            : Database extends { begin: infer Method extends AnyMethod }
              ? Method
              : Database extends { savepoint: infer Method extends AnyMethod }
                ? Method
                : Database extends { execute: infer Method }
                  ? Method
                  : never;

/** The last four overloads of a method, each as a pair of its parameters and its return type. */
export type Overloads<Method> = Method extends {
  (...args: infer First): infer FirstReturn;
  (...args: infer Second): infer SecondReturn;
  (...args: infer Third): infer ThirdReturn;
  (...args: infer Fourth): infer FourthReturn;
}
  ? [First, FirstReturn] | [Second, SecondReturn] | [Third, ThirdReturn] | [Fourth, FourthReturn]
  : never;

/** The handle and the options of an async overload whose first parameter is the callback. */
export type CallbackFirst<Overload> = Overload extends [
  [callback: (handle: infer Handle) => infer _Return, options?: infer Options, ...rest: unknown[]],
  PromiseLike<unknown>,
]
  ? { handle: Handle; options: Options }
  : never;

/** The parameter before the callback, in an overload whose second parameter is the callback. */
export type BeforeCallback<Overload> = Overload extends [[infer First, AnyMethod], unknown]
  ? First
  : never;

/** The type of the handle that `Database` passes to the work. */
export type TransactionOf<Database> = CallbackFirst<Overloads<MethodOf<Database>>>['handle'];

/** The library's own options. The special cases are TypeORM, Sequelize, pg-promise and Slonik. */
export type LibraryOptions<Database> = [Database] extends [{ '@instanceof': symbol }]
  ? { readonly isolationLevel?: BeforeCallback<Overloads<MethodOf<Database>>> | undefined }
  : [Database] extends [
        { getQueryInterface: AnyMethod; authenticate: AnyMethod } | PgPromiseDatabase,
      ]
    ? Exclude<BeforeCallback<Overloads<MethodOf<Database>>>, string | number>
    : [Database] extends [{ maybeOneFirst: AnyMethod; anyFirst: AnyMethod }]
      ? { readonly transactionRetryLimit?: number | undefined }
      : NonNullable<CallbackFirst<Overloads<MethodOf<Database>>>['options']>;

/** Refuses Kysely's `db` and `db.connection()`, and a driver that commits before async work has run. */
export type TakesCallback<Database> = [CallbackFirst<Overloads<MethodOf<Database>>>] extends [never]
  ? 'This runs no async callback in a transaction. With Kysely, pass db.transaction()'
  : [keyof Database] extends ['execute']
    ? NoKyselyConnection<MethodOf<Database>>
    : unknown;

/** Refuses the `execute` method of Kysely's `connection()`, whose handle is not in a transaction. */
export type NoKyselyConnection<Execute> = [CallbackFirst<Overloads<Execute>>['handle']] extends [
  KyselyHandle<true>,
]
  ? unknown
  : [CallbackFirst<Overloads<Execute>>['handle']] extends [KyselyHandle<boolean>]
    ? "Kysely's connection() opens no transaction. Pass db.transaction()"
    : unknown;

/** A `Kysely` instance. Only a `Transaction` declares `isTransaction` as `true`. */
export type KyselyHandle<IsTransaction> = Record<'isTransaction', IsTransaction> &
  Record<'selectFrom', AnyMethod>;

/** How `transaction` reports the database's own failure. */
export interface TransactionOptions<E> {
  /** Creates the error for a failure to begin or to commit. By default it is an `UnexpectedError`. */
  readonly onThrow?: ((thrown: unknown) => E) | undefined;
}
