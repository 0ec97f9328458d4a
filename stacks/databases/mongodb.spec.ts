import { afterAll, expect, it } from '@jest/globals';
import type { ClientSession, TransactionOptions } from 'mongodb';
import { AsyncResult, ConflictError, UnexpectedError, Result, type ResultLike } from 'twotrack';
import { transaction } from 'twotrack/resilience';
import { barrier, describeTransactions } from '../../spec/resilience/transaction-contract.js';
import { startMongoDb } from './mongodb.js';

const server = await startMongoDb();
const { client } = server;
const entries = await client.db('specs').createCollection<{ id: number }>('entries');
afterAll(() => server.stop());

let readConcern: unknown;
client.on('commandStarted', ({ command }) => {
  if (command.startTransaction)
    readConcern = (command.readConcern as { level?: string } | undefined)?.level;
});

const begin = (
  work: (session: ClientSession) => ResultLike,
  options?: Pick<TransactionOptions, 'readConcern'> & { onThrow?: (thrown: unknown) => string },
) =>
  AsyncResult.from(
    client.withSession(async (session) => await transaction(session, work, options)),
  );

describeTransactions<ClientSession>('MongoDB', {
  begin,
  beginStricter: (work) => begin(work, { readConcern: 'snapshot' }),
  store: {
    insert: (session, id) => entries.insertOne({ id }, { session }),
    list: (session) =>
      entries
        .find({}, { session })
        .sort('id')
        .map(({ id }) => id)
        .toArray(),
    clear: (session) => entries.deleteMany({}, { session }),
    spoilCommit: () =>
      client.db('admin').command({
        configureFailPoint: 'failCommand',
        mode: { times: 1 },
        data: { failCommands: ['commitTransaction'], errorCode: 8000 },
      }),
    commitErrorCode: 8000,
    isolation: (session) => entries.findOne({}, { session }).then(() => readConcern),
    stricter: 'snapshot',
  },
});

it.each<[string, (error: UnexpectedError) => unknown]>([
  ["the driver's error", (error) => error.cause],
  ['a fault', (error) => new ConflictError('Busy', { cause: error })],
  ['another Error', (error) => new Error('Busy', { cause: error })],
])('lets MongoDB retry a write conflict whose Err is %s', async (_, toError) => {
  const { insertedId: _id } = await entries.insertOne({ id: 0 });
  const bothHaveRead = barrier(2);
  const increment = async (session: ClientSession) => {
    await entries.findOne({ _id }, { session });
    await bothHaveRead.arrive();
    return AsyncResult.try(() =>
      entries.updateOne({ _id }, { $inc: { id: 1 } }, { session }),
    ).mapErr(toError);
  };
  await AsyncResult.all([begin(increment), begin(increment)]).orThrow();
  expect(await entries.findOneAndDelete({ _id })).toMatchObject({ id: 2 });
});

it('returns an Err for a nested transaction, and leaves the outer one open', async () => {
  const result = await begin(async (session) => {
    await entries.insertOne({ id: 7 }, { session });
    return Result.ok((await transaction(session, Result.ok)).error);
  });
  expect(result.unwrap()).toBeInstanceOf(UnexpectedError);
  expect(await entries.findOneAndDelete({ id: 7 })).not.toBeNull();
});
