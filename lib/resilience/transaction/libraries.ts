// The database libraries that we know. None is a dependency, so each is recognised by its own
// brand, or else by members that only it has. Class names are not used, since minifiers change them.
import { hasMethod, propertyOf } from '../../support/property.js';

/** The options of `transaction` that belong to the database library. */
export type Options = Readonly<Record<string, unknown>>;

/** What a library calls inside its transaction. */
export type TransactionCallback = (handle: unknown) => Promise<void>;

/** How to open a transaction with one library. */
export interface Library {
  /** Whether a value is this library's database or transaction handle. */
  readonly matches: (database: unknown) => boolean;
  /** Calls the library's transaction method, with the options where that method expects them. */
  readonly open: (database: unknown, callback: TransactionCallback, options: Options) => unknown;
  /** The only options that `open` passes on. Without this list, it passes all of them on. */
  readonly optionNames?: readonly string[];
  /** Throws if the library would run the callback without a transaction of its own. */
  readonly check?: (database: unknown, options: Options) => void;
  /** Whether `open` would make a savepoint. */
  readonly isInTransaction?: (database: unknown, options: Options) => boolean;
  /**
   * The object that identifies the handle's connection, or `undefined` for a pool.
   * By default it is the handle itself, provided that the handle is in a transaction.
   */
  readonly connectionOf?: (database: unknown, options: Options) => unknown;
}

const TYPEORM_BRANDS = ['DataSource', 'EntityManager', 'SqljsEntityManager'];

const LIBRARIES = {
  drizzle: {
    matches: (db) => typeof read(db, 'constructor', Symbol.for('drizzle:entityKind')) === 'string',
    open: /* @__PURE__ */ optionsLast('transaction'),
    isInTransaction: (db) => hasMethod(db, 'rollback'),
  },
  prisma: {
    matches: (db) =>
      read(db, Symbol.toStringTag) === 'PrismaClient' && hasMethod(db, '$transaction'),
    open: /* @__PURE__ */ optionsLast('$transaction'),
    isInTransaction: (db) =>
      read(db, Symbol.for('prisma.client.transaction.scope_context'), 'kind') === 'nested',
  },
  typeorm: {
    matches: (db) => TYPEORM_BRANDS.some((name) => read(db, '@instanceof') === Symbol.for(name)),
    optionNames: ['isolationLevel'],
    open: (db, callback, { isolationLevel }) =>
      call(db, 'transaction', ...(isolationLevel ? [isolationLevel, callback] : [callback])),
    isInTransaction: (db) => read(db, 'queryRunner', 'isTransactionActive') === true,
    connectionOf: (db) => read(db, 'queryRunner'),
  },
  sequelize: {
    matches: (db) => isInstance(db, read(db, 'Sequelize')) || isSequelizeTransaction(db),
    open: (db, callback, options) => {
      // Sequelize numbers savepoints per parent, so their names are unique only under the root.
      let root = sequelizeParentOf(db, options);
      while (read(root, 'parent')) root = read(root, 'parent');
      const sequelize = read(root, 'sequelize') ?? db;
      return call(sequelize, 'transaction', { ...options, transaction: root }, callback);
    },
    isInTransaction: (db, options) => sequelizeParentOf(db, options) !== undefined,
    connectionOf: sequelizeParentOf,
  },
  knex: {
    matches: (db) =>
      typeof read(db, 'context', 'client', 'dialect') === 'string' &&
      hasMethod(db, 'transactionProvider'),
    open: /* @__PURE__ */ optionsLast('transaction'),
    isInTransaction: (db) => read(db, 'isTransaction') === true,
  },
  postgresJs: {
    matches: (db) =>
      hasMethods(db, 'unsafe', 'typed') &&
      read(db, 'types') === read(db, 'typed') &&
      (hasMethod(db, 'begin') || hasMethod(db, 'savepoint')),
    optionNames: [],
    open: (db, callback) => call(db, hasMethod(db, 'begin') ? 'begin' : 'savepoint', callback),
    isInTransaction: (db) => hasMethod(db, 'savepoint'),
  },
  mikroOrm: {
    matches: (db) =>
      typeof read(db, '_id') === 'number' && hasMethods(db, 'transactional', 'getUnitOfWork'),
    check: (db, { propagation }) => {
      const managers = [db, call(db, 'getContext', false)];
      if (managers.some((em) => read(em, 'disableTransactions')))
        throw new TypeError('This EntityManager has transactions disabled, so it cannot roll back');
      if (propagation !== undefined && propagation !== 'nested' && propagation !== 'requires_new')
        throw new TypeError("Only the propagations 'nested' and 'requires_new' can roll back");
    },
    open: /* @__PURE__ */ optionsLast('transactional'),
    isInTransaction: (db, options) => mikroOrmParentOf(db, options) !== undefined,
    connectionOf: mikroOrmParentOf,
  },
  pgPromise: {
    matches: (db) => hasMethods(db, 'tx', 'txIf') && !hasMethod(db, 'transaction'),
    // With `reusable`, pg-promise runs the callback without a transaction.
    optionNames: ['mode', 'tag'],
    open: (db, callback, options) => call(db, 'tx', options, callback),
    isInTransaction: (db) => read(db, 'ctx', 'inTransaction') === true,
    // A task has a context, and the object from `connect()` has a client.
    connectionOf: (db) => read(db, 'ctx') ?? read(db, 'client'),
  },
  mongodb: {
    matches: (db) =>
      typeof read(db, 'hasEnded') === 'boolean' &&
      hasMethods(db, 'withTransaction', 'advanceClusterTime'),
    open: /* @__PURE__ */ optionsLast('withTransaction'),
  },
  pglite: {
    matches: (db) =>
      typeof read(db, 'ready') === 'boolean' && hasMethods(db, 'transaction', 'execProtocolRaw'),
    optionNames: [],
    open: /* @__PURE__ */ optionsLast('transaction'),
  },
  slonik: {
    matches: (db) =>
      hasMethods(db, 'transaction', 'maybeOneFirst', 'anyFirst') && typeof db === 'object',
    optionNames: ['transactionRetryLimit'],
    open: (db, callback, options) =>
      call(db, 'transaction', callback, options.transactionRetryLimit),
    connectionOf: (db) => (hasMethod(db, 'connect') ? undefined : db),
  },
  kysely: {
    matches: (db) =>
      hasMethods(db, 'setIsolationLevel', 'execute') && !hasMethod(db, 'transaction'),
    optionNames: [],
    open: async (db, callback) => {
      // The builder from `startTransaction()` ignores the callback, and leaves a transaction open.
      const leftOpen = await call(db, 'execute', callback);
      if (isKyselyHandle(leftOpen)) await call(call(leftOpen, 'rollback'), 'execute');
    },
  },
} satisfies Record<string, Library>;

/** The library that a database or a transaction handle belongs to, if it is one that we know. */
export function libraryOf(database: unknown): Library | undefined {
  return Object.values<Library>(LIBRARIES).find((library) => library.matches(database));
}

/** Whether a value is a `Kysely` instance, inside a transaction or not. */
export function isKyselyHandle(value: unknown): boolean {
  return (
    typeof read(value, 'isTransaction') === 'boolean' &&
    hasMethods(value, 'selectFrom', 'withPlugin')
  );
}

/** Calls a method of a value of unknown type. */
export function call(target: unknown, method: string, ...args: unknown[]): unknown {
  // Cast: if the member is no function, `Reflect.apply` throws a TypeError.
  return Reflect.apply(read(target, method) as () => unknown, target, args);
}

function optionsLast(method: string): Library['open'] {
  return (database, callback, options) =>
    Object.keys(options).length > 0
      ? call(database, method, callback, options)
      : call(database, method, callback);
}

function isSequelizeTransaction(value: unknown): boolean {
  return isInstance(value, read(value, 'sequelize', 'Sequelize', 'Transaction'));
}

function sequelizeParentOf(database: unknown, options: Options): unknown {
  return options.transaction ?? (isSequelizeTransaction(database) ? database : undefined);
}

function mikroOrmParentOf(em: unknown, { ctx, propagation }: Options): unknown {
  return propagation === 'requires_new' ? undefined : (ctx ?? call(em, 'getTransactionContext'));
}

function read(value: unknown, ...path: PropertyKey[]): unknown {
  return path.reduce(propertyOf, value);
}

function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => hasMethod(value, name));
}

function isInstance(value: unknown, type: unknown): boolean {
  return typeof type === 'function' && value instanceof type;
}
