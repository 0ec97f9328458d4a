import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, jest } from '@jest/globals';
import { ConflictError, Result, UnexpectedError } from 'twotrack';
import { transaction } from 'twotrack/resilience';
import { bug, crash, untyped } from '../core/fixtures.js';

type Callback = (tx: string) => Promise<void>;

it("calls Prisma's method on its client, with the options but not `onThrow`", async () => {
  const prisma = {
    name: 'client',
    async $transaction(callback: Callback, options?: { timeout: number }) {
      await callback(`${this.name} ${JSON.stringify(options)}`);
    },
  };
  const result = await transaction(prisma, Result.ok, { timeout: 5, onThrow: String });
  expect(result).toEqual(Result.ok('client {"timeout":5}'));
});

it('goes by the last run of a library that tries again', async () => {
  const open = (callback: Callback) => callback('first').catch(() => callback('second'));
  const work = (tx: string) => Result.okIf(tx === 'second', tx, 'conflict');
  expect(await transaction(open, work)).toEqual(Result.ok('second'));
});

it.each([
  ['fails to roll back', () => Promise.reject(new Error('Connection lost'))],
  ['swallows the rollback', () => undefined],
])('keeps the Err when the library %s', async (_, afterRollback) => {
  const open = (callback: Callback) => callback('tx').catch(afterRollback);
  expect(await transaction(open, Result.err)).toEqual(Result.err('tx'));
});

it('has the library roll back on a throw, and rejects with it whatever that makes of it', async () => {
  const rollBack = jest.fn();
  const open = (callback: Callback) => callback('tx').catch(rollBack);
  await expect(transaction(open, crash).toPromise()).rejects.toBe(bug);
  expect(rollBack.mock.calls).toEqual([[bug]]);
});

it('has the library roll back on an Err, with an error that says why', async () => {
  const rollBack = jest.fn();
  await transaction((callback: Callback) => callback('tx').catch(rollBack), Result.err);
  expect(rollBack.mock.calls).toMatchObject([
    [{ message: 'Rolled back, as the work gave an Err', cause: 'tx' }],
  ]);
});

it.each(['transaction', '$transaction', 'begin', 'savepoint', 'execute'])(
  'opens with the method %s, and passes no options where none were given',
  async (name) => {
    const method = (callback: Callback, ...rest: unknown[]) => callback(`${rest.length} more`);
    expect(await transaction(untyped({ [name]: method }), Result.ok)).toEqual(Result.ok('0 more'));
  },
);

it('returns an Err when the function throws at once', async () => {
  const open = () => {
    throw new Error('Not connected');
  };
  const result = await transaction(open, Result.ok, { onThrow: String });
  expect(result).toEqual(Result.err('Error: Not connected'));
});

it.each([
  ['takes no callback', () => ({ execute: () => undefined })],
  ['commits without waiting', (callback: Callback) => void callback('tx')],
])('runs no work for a library that %s', async (_, method) => {
  const work = jest.fn(() => Result.ok());
  const result = transaction(untyped({ transaction: method }), work);
  await expect(result.toPromise()).rejects.toThrow('did not wait for the work');
  expect(work).not.toHaveBeenCalled();
});

it.each([undefined, 'postgres://ada:secret@localhost', { password: 'secret' }])(
  'refuses %p without showing it',
  (database) => {
    expect(() => transaction(untyped(database), Result.ok)).toThrow(
      /^Expected a function, or a database with one of: [\w$, ]+$/,
    );
  },
);

it('refuses options that would be lost', () => {
  const builder = { execute: (callback: Callback) => callback('tx') };
  expect(() =>
    transaction(builder, Result.ok, untyped({ isolationLevel: 'serializable' })),
  ).toThrow('isolationLevel would be lost');
});

it('refuses options for a function too, and names them all', () => {
  const open = (callback: Callback) => callback('tx');
  expect(() => transaction(open, Result.ok, untyped({ timeout: 5, readOnly: true }))).toThrow(
    'timeout and readOnly would be lost',
  );
});

it('runs no work for a library that calls back and then throws', async () => {
  const work = jest.fn(() => Result.ok());
  const open = (callback: Callback) => {
    void callback('tx');
    return crash();
  };
  expect((await transaction(open, work)).error?.cause).toBe(bug);
  expect(work).not.toHaveBeenCalled();
});

it('refuses options that an unknown method does not read, before the work runs', async () => {
  const work = jest.fn(() => Result.ok());
  const optionsFirst = { transaction: (callback: Callback, _second?: object) => callback('tx') };
  const result = transaction(optionsFirst, work, untyped({ isolationLevel: 'serializable' }));
  await expect(result.toPromise()).rejects.toThrow('isolationLevel would be lost');
  expect(work).not.toHaveBeenCalled();
});

it('lets an unknown method change the options that it reads', async () => {
  const database = {
    transaction(callback: Callback, options = { timeout: 0 }) {
      options.timeout *= 2;
      return callback(String(options.timeout));
    },
  };
  expect(await transaction(database, Result.ok, { timeout: 5 })).toEqual(Result.ok('10'));
});

describe('the error that the library sees', () => {
  const driverError = new Error('Duplicate key');
  const conflict = Object.assign(new Error('Deadlock'), { code: '40P01' });
  const labelled = Object.assign(new Error('Write conflict'), { hasErrorLabel: () => true });
  const endless = (): object => Object.defineProperty({}, 'cause', { get: endless });
  const seenFor = async (error: unknown) => {
    let seen: unknown;
    const open = (callback: Callback) => callback('tx').catch((thrown: unknown) => (seen = thrown));
    const failure = Result.err(error);
    expect(await transaction(open, () => failure)).toBe(failure);
    return seen;
  };

  it.each([
    ['the Err itself', driverError, driverError],
    ["a fault's cause", new ConflictError('Taken', { cause: driverError }), driverError],
    ["a plain object's cause", { kind: 'database', cause: driverError }, driverError],
    ['a conflict under another Error', new Error('Failed', { cause: conflict }), conflict],
    [
      'a conflict in an array',
      [driverError, new UnexpectedError('', { cause: labelled })],
      labelled,
    ],
  ])('is %s', async (_, error, expected) => {
    expect(await seenFor(error)).toBe(expected);
  });

  it.each([
    ['a fault without a cause', new ConflictError('Taken')],
    ['an endless chain of causes', endless()],
  ])('is our own for %s', async (_, error) => {
    expect(String(await seenFor(error))).toContain('Rolled back');
  });
});

describe('a library that settles while the work is running', () => {
  const openAnd = (settle: () => unknown) => async (callback: Callback) => {
    callback('tx').catch(() => undefined);
    await setTimeout(1);
    return settle();
  };

  it("does not replace the work's Err", async () => {
    const result = await transaction(openAnd(crash), () => setTimeout(20, Result.err('mine')));
    expect(result.error).toBe('mine');
  });

  it('does not pass for a commit', async () => {
    const result = transaction(openAnd(String), () => setTimeout(20, Result.ok()));
    await expect(result.toPromise()).rejects.toThrow('did not wait for the work');
  });
});
