// What `transaction` promises with every library, on a store of integer ids.
import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { beforeEach, describe, expect, it, jest } from '@jest/globals';
import { AsyncResult, ConflictError, Result, UnexpectedError, type ResultLike } from 'twotrack';

export const CREATE_TABLE =
  'create table entries (id integer unique deferrable initially deferred check (id > 0))';

type Options = { onThrow?: (thrown: unknown) => string };
type Work<Tx> = (tx: Tx) => ResultLike;
type Begin<Tx> = (work: Work<Tx>, options?: Options) => AsyncResult<unknown, unknown>;
type Nest<Tx> = (tx: Tx, work: Work<Tx>) => AsyncResult<unknown, unknown>;

export interface Library<Tx> {
  begin: Begin<Tx>;
  /** Opens a transaction with one of the library's options, after which `isolation` is `stricter`. */
  beginStricter: Begin<Tx>;
  /** Left out by a library without savepoints. */
  nest?: Nest<Tx>;
  /** Whether the database has one connection only, so that transactions cannot overlap. */
  isSingleConnection?: boolean;
  store: Store<Tx>;
}

export interface Store<Tx> {
  /** Rejects for a negative id. */
  insert: (tx: Tx, id: number) => Promise<unknown>;
  list: (tx: Tx) => Promise<number[]>;
  clear: (tx: Tx) => Promise<unknown>;
  /** Makes the commit of this transaction fail with an error whose code is `commitErrorCode`. */
  spoilCommit: (tx: Tx) => Promise<unknown>;
  commitErrorCode: unknown;
  isolation: (tx: Tx) => Promise<unknown>;
  stricter: string;
}

/** The table of `CREATE_TABLE`, through a function that returns a statement's rows. */
export function sqlStore<Tx>(
  query: (tx: Tx, statement: string) => PromiseLike<readonly unknown[]>,
): Store<Tx> {
  const column = async (tx: Tx, statement: string) =>
    [...(await query(tx, statement))].map((row) => Object.values(row as object)[0] as unknown);
  return {
    insert: async (tx, id) => query(tx, `insert into entries values (${id})`),
    list: async (tx) => (await column(tx, 'select id from entries order by id')) as number[],
    clear: async (tx) => query(tx, 'delete from entries'),
    spoilCommit: async (tx) => query(tx, 'insert into entries values (99), (99)'),
    commitErrorCode: '23505',
    isolation: async (tx) =>
      (await column(tx, "select current_setting('transaction_isolation')"))[0],
    stricter: 'serializable',
  };
}

/** A promise that resolves once `arrive` has been called `count` times. */
export function barrier(count = 1) {
  let release = (): void => undefined;
  const passed = new Promise<void>((resolve) => (release = resolve));
  const arrive = () => {
    if (--count === 0) release();
    return passed;
  };
  return { passed, arrive };
}

export function describeTransactions<Tx>(name: string, library: Library<Tx>): void {
  const { begin, beginStricter, nest, store } = library;
  const { insert } = store;
  const once = (read: (tx: Tx) => Promise<unknown>, open = begin) =>
    open((tx) => read(tx).then(Result.ok)).orThrow();
  const stored = () => once(store.list);

  describe(name, () => {
    beforeEach(() => once(store.clear));

    it('commits an Ok, and returns its value untouched', async () => {
      // postgres.js would await the members of an array.
      const value = [Promise.resolve('later')];
      const result = await begin(async (tx) => {
        await insert(tx, 1);
        return Result.ok(value);
      });
      expect(result.unwrap()).toBe(value);
      expect(await stored()).toEqual([1]);
    });

    it.each([new ConflictError('Frozen'), 'frozen', undefined])(
      'rolls back on an Err of %p, and returns that very Err',
      async (error) => {
        const failure = Result.err(error);
        const onThrow = jest.fn(() => 'database');
        const work = async (tx: Tx) => insert(tx, 1).then(() => failure);
        expect(await begin(work, { onThrow })).toBe(failure);
        expect(onThrow).not.toHaveBeenCalled();
        expect(await stored()).toEqual([]);
      },
    );

    it.each([new RangeError('A bug'), undefined])('rolls back and rejects on %p', async (bug) => {
      const work = async (tx: Tx) => {
        await insert(tx, 1);
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- anything can be thrown
        throw bug;
      };
      await expect(begin(work).toPromise()).rejects.toBe(bug);
      expect(await stored()).toEqual([]);
    });

    it('rolls back when the work returns no Result', async () => {
      const work = async (tx: Tx) => insert(tx, 1).then(() => ({ isOk: false }) as never);
      await expect(begin(work).toPromise()).rejects.toThrow('Expected a Result');
      expect(await stored()).toEqual([]);
    });

    it('returns an Err when the commit fails', async () => {
      const work = async (tx: Tx) => {
        await insert(tx, 1);
        await store.spoilCommit(tx);
        return Result.ok('paid');
      };
      const error = (await begin(work)).unwrapErr() as UnexpectedError;
      expect(error).toBeInstanceOf(UnexpectedError);
      // Sequelize and Prisma keep the driver's code in a field of their own.
      expect(inspect(error.causes(), { depth: 4 })).toContain(String(store.commitErrorCode));
      expect((await begin(work, { onThrow: () => 'database' })).unwrapErr()).toBe('database');
      expect(await stored()).toEqual([]);
    });

    it("passes the library's options on", async () => {
      expect(await once(store.isolation)).not.toBe(store.stricter);
      expect(await once(store.isolation, beginStricter)).toBe(store.stricter);
    });

    if (!library.isSingleConnection) {
      it('runs transactions on a pool at the same time', async () => {
        const both = barrier(2);
        const work = (id: number) => async (tx: Tx) => {
          await insert(tx, id);
          await both.arrive();
          return Result.okIf(id === 1, id, 'no');
        };
        await Promise.all([begin(work(1)), begin(work(2))]);
        expect(await stored()).toEqual([1]);
      });
    }

    if (nest) describeSavepoints(begin, nest, insert, stored);
  });
}

function describeSavepoints<Tx>(
  begin: Begin<Tx>,
  nest: Nest<Tx>,
  insert: Store<Tx>['insert'],
  stored: () => Promise<unknown>,
): void {
  /** Inserts the id, and then fails if it is even. */
  const add = (id: number) => async (tx: Tx) => {
    await insert(tx, id);
    await setTimeout(2);
    return Result.okIf(id % 2 === 1, id, 'even');
  };
  /** Makes overlapping savepoints, and returns the ids of those that succeeded. */
  const addAll = (tx: Tx, ids: number[]) =>
    Promise.all(ids.map((id) => nest(tx, add(id)))).then((results) =>
      Result.ok(results.flatMap((result) => (result.isOk ? [result.value] : []))),
    );

  it('makes a savepoint inside a transaction', async () => {
    const result = await begin(async (tx) => {
      await insert(tx, 1);
      const undone = await nest(tx, add(2));
      const refused = await nest(tx, (inner) =>
        insert(inner, -1).then(Result.ok, () => Result.err('negative')),
      );
      await nest(tx, add(3));
      return Result.ok([undone.unwrapErr(), refused.unwrapErr()]);
    });
    expect(result.unwrap()).toEqual(['even', 'negative']);
    expect(await stored()).toEqual([1, 3]);
  });

  it('keeps the rows of overlapping savepoints', async () => {
    const result = await begin((tx) =>
      AsyncResult.partition([1, 2, 3, 5, 6, 7], (id) => nest(tx, add(id)), {
        concurrency: 4,
        drain: true,
      }).then(Result.ok),
    );
    expect(result.unwrap()).toMatchObject({ values: [1, 3, 5, 7] });
    expect(await stored()).toEqual([1, 3, 5, 7]);
  });

  it('makes a savepoint wait that starts while the work of another is running', async () => {
    await begin(async (tx) => {
      const [started, called] = [barrier(), barrier()];
      const first = nest(tx, async (inner) => {
        await started.arrive();
        await called.passed;
        await setTimeout(20);
        return add(2)(inner);
      });
      await started.passed;
      const second = nest(tx, add(3));
      await Promise.all([called.arrive(), first]);
      return second;
    }).orThrow();
    expect(await stored()).toEqual([3]);
  });

  describe.each(['its own', 'the outermost'])('inside a savepoint, on %s handle', (which) => {
    const pick = (outer: Tx, inner: Tx) => (which === 'its own' ? inner : outer);

    it('nests overlapping savepoints at every depth', async () => {
      const group = (tx: Tx, on: Tx, base: number, keep: boolean) =>
        nest(on, async (inner) => {
          await insert(inner, base);
          await addAll(pick(tx, inner), [base + 1, base + 2, base + 3]);
          return Result.okIf(keep, base, 'undone');
        });
      await begin((tx) =>
        Promise.all([
          group(tx, tx, 10, false),
          nest(tx, (inner) =>
            Promise.all([
              group(tx, pick(tx, inner), 20, true),
              group(tx, pick(tx, inner), 30, false),
            ]).then(Result.ok),
          ),
          group(tx, tx, 40, true),
        ]).then(Result.ok),
      ).orThrow();
      expect(await stored()).toEqual([20, 21, 23, 40, 41, 43]);
    });

    it('stores nothing of a savepoint that fails while others wait inside it', async () => {
      await begin(async (tx) => {
        const failed = await nest(tx, (inner) =>
          AsyncResult.traverse([2, 3, 5], (id) => nest(pick(tx, inner), add(id)), {
            concurrency: 3,
          }),
        );
        expect(failed.error).toBe('even');
        return nest(tx, add(7));
      }).orThrow();
      expect(await stored()).toEqual([7]);
    });
  });

  it.each([
    [Result.ok(), [1]],
    [Result.err('no'), []],
  ])('ends with %p after the running savepoint, and refuses the rest', async (ending, rows) => {
    const savepoints: AsyncResult<unknown, unknown>[] = [];
    let late = () => savepoints[0];
    const result = await begin((tx) => {
      savepoints.push(nest(tx, add(1)), nest(tx, add(3)));
      late = () => nest(tx, add(5));
      return ending;
    });
    const [running, ...refused] = await Promise.all([...savepoints, late()]);
    expect([result, running]).toEqual([ending, Result.ok(1)]);
    for (const each of refused) expect(each?.error).toBeInstanceOf(UnexpectedError);
    expect(await stored()).toEqual(rows);
  });
}
