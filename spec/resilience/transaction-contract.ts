// What `transaction` promises with every library, on a table `entries (id integer)` whose ids are
// unique at commit.
import { beforeEach, describe, expect, it, jest } from '@jest/globals';
import {
  ConflictError,
  Result,
  UnexpectedError,
  type AsyncResult,
  type ResultLike,
} from 'twotrack';

export const CREATE_TABLE =
  'create table entries (id integer unique deferrable initially deferred check (id > 0))';

type Options = { onThrow?: (thrown: unknown) => string };
type Begin<Tx> = (work: (tx: Tx) => ResultLike, options?: Options) => AsyncResult<unknown, unknown>;

export interface Library<Tx> {
  begin: Begin<Tx>;
  beginSerializable: Begin<Tx>;
  /** Left out by a library without savepoints. */
  nest?: (tx: Tx, work: (tx: Tx) => ResultLike) => AsyncResult<unknown, unknown>;
  query: (tx: Tx, statement: string) => PromiseLike<readonly unknown[]>;
}

export function describeTransactions<Tx>(name: string, library: Library<Tx>): void {
  const { begin, beginSerializable, nest, query } = library;
  const insert = (tx: Tx, id: number) => query(tx, `insert into entries values (${id})`);
  const once = (statement: string, open = begin) =>
    open(async (tx) => Result.ok([...(await query(tx, statement))])).orThrow();
  const stored = () => once('select id from entries order by id');

  describe(name, () => {
    beforeEach(() => once('delete from entries'));

    it('commits an Ok, and gives its value untouched', async () => {
      // postgres.js would await the members of an array.
      const value = [Promise.resolve('later')];
      const result = await begin(async (tx) => {
        await insert(tx, 1);
        return Result.ok(value);
      });
      expect(result.unwrap()).toBe(value);
      expect(await stored()).toEqual([{ id: 1 }]);
    });

    it.each([new ConflictError('Frozen'), 'frozen', undefined])(
      'rolls back on an Err of %p, and gives that very Err',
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

    it('rolls back when the work gives no Result', async () => {
      const work = async (tx: Tx) => insert(tx, 1).then(() => ({ isOk: false }) as never);
      await expect(begin(work).toPromise()).rejects.toThrow('Expected a Result');
      expect(await stored()).toEqual([]);
    });

    it('gives an Err when the commit fails', async () => {
      const work = async (tx: Tx) => {
        await insert(tx, 1);
        await insert(tx, 1);
        return Result.ok('paid');
      };
      const error = (await begin(work)).unwrapErr() as UnexpectedError;
      expect(error).toBeInstanceOf(UnexpectedError);
      expect(error.causes()).toContainEqual(expect.objectContaining({ code: '23505' }));
      expect((await begin(work, { onThrow: () => 'database' })).unwrapErr()).toBe('database');
      expect(await stored()).toEqual([]);
    });

    it("passes the library's options on", async () => {
      const statement = 'show transaction_isolation';
      expect(await once(statement)).toEqual([{ transaction_isolation: 'read committed' }]);
      expect(await once(statement, beginSerializable)).toEqual([
        { transaction_isolation: 'serializable' },
      ]);
    });

    if (!nest) return;
    it('makes a savepoint inside a transaction', async () => {
      const result = await begin(async (tx) => {
        await insert(tx, 1);
        const undone = await nest(tx, (inner) => insert(inner, 2).then(() => Result.err('no')));
        const refused = await nest(tx, (inner) =>
          insert(inner, -1).then(Result.ok, () => Result.err('negative')),
        );
        await nest(tx, (inner) => insert(inner, 3).then(Result.ok));
        return Result.ok([undone.unwrapErr(), refused.unwrapErr()]);
      });
      expect(result.unwrap()).toEqual(['no', 'negative']);
      expect(await stored()).toEqual([{ id: 1 }, { id: 3 }]);
    });
  });
}
