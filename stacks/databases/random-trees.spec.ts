// Random trees of `transaction`, traversals, `retry` and `timeout` on PostgreSQL, under one `drain`.
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, it } from '@jest/globals';
import { drizzle } from 'drizzle-orm/node-postgres';
import fc from 'fast-check';
import pg from 'pg';
import { AsyncResult, Result } from 'twotrack';
import { retry, timeout, transaction, type TransactionOf } from 'twotrack/resilience';
import { startPostgres } from './postgres.js';

const server = await startPostgres();
const pool = new pg.Pool(server.connection);
const db = drizzle(pool);
await pool.query('create table entries (id integer)');

afterAll(async () => {
  await pool.end();
  await server.stop();
});

type Tree =
  | { kind: 'insert'; pause: number; outcomes: boolean[] }
  | { kind: 'savepoint' | 'retry'; child: Tree }
  | { kind: 'timeout'; child: Tree; limit: number }
  | { kind: 'traverse' | 'partition'; children: Tree[]; concurrency: number };

const { tree: trees } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.record({
      kind: fc.constant('insert' as const),
      pause: fc.nat(6),
      // Whether its first run succeeds, its second, and so on.
      outcomes: fc.array(fc.constantFrom(true, true, true, false), { minLength: 1, maxLength: 2 }),
    }),
    fc.record({
      kind: fc.constantFrom('savepoint' as const, 'retry' as const),
      child: tie('tree'),
    }),
    fc.record({
      kind: fc.constant('timeout' as const),
      child: tie('tree'),
      limit: fc.constantFrom(2, 8, 5000),
    }),
    fc.record({
      kind: fc.constantFrom('traverse' as const, 'partition' as const),
      children: fc.array(tie('tree'), { minLength: 2, maxLength: 3 }),
      concurrency: fc.integer({ min: 1, max: 3 }),
    }),
  ),
}));

const inSavepoint = (child: Tree): Tree => ({ kind: 'savepoint', child });

function usesSavepoint(tree: Tree): boolean {
  if (tree.kind === 'traverse') return tree.children.some(usesSavepoint);
  return tree.kind === 'timeout' ? usesSavepoint(tree.child) : tree.kind !== 'insert';
}

type Tx = TransactionOf<typeof db>;

/** Runs a tree, and returns the ids that it reports as stored. */
function interpreter() {
  const runs = new Map<Tree, number>();
  const inserts: Promise<unknown>[] = [];

  async function insert(tx: Tx, id: number, pause: number, succeeds: boolean) {
    // Like a driver, it ignores its signal.
    await setTimeout(pause);
    await tx.execute(`insert into entries values (${id})`);
    return Result.okIf(succeeds, [id], 'refused');
  }

  function run(tree: Tree, tx: Tx, signal: AbortSignal): AsyncResult<number[], unknown> {
    const step = (child: Tree, _index: number, inner: AbortSignal) => run(child, tx, inner);
    switch (tree.kind) {
      case 'insert': {
        const count = runs.get(tree) ?? 0;
        runs.set(tree, count + 1);
        const inserted = insert(tx, inserts.length, tree.pause, tree.outcomes[count] ?? true);
        inserts.push(inserted);
        return AsyncResult.from(inserted);
      }
      case 'savepoint':
        return transaction(tx, (inner) => run(tree.child, inner, signal));
      case 'timeout':
        return timeout((inner) => run(tree.child, tx, inner), tree.limit, { signal });
      // As the manual says, work whose error does not fail the transaction runs in a savepoint.
      case 'retry':
        return retry((attempt) => run(inSavepoint(tree.child), tx, attempt.signal), {
          attempts: 2,
          baseDelay: 1,
          signal,
        });
      case 'partition': {
        const options = { concurrency: tree.concurrency, signal };
        const parts = AsyncResult.partition(tree.children.map(inSavepoint), step, options);
        return AsyncResult.ok(parts).map(({ values }) => values.flat());
      }
      case 'traverse': {
        // If one of several concurrent steps uses a savepoint, all of them must.
        const children = usesSavepoint(tree) ? tree.children.map(inSavepoint) : tree.children;
        const options = { concurrency: tree.concurrency, signal };
        return AsyncResult.traverse(children, step, options).map((ids) => ids.flat());
      }
    }
  }

  return { run, inserts };
}

it('stores exactly the rows that the Results report', async () => {
  const seen = { committed: 0, rolledBack: 0, partlyUndone: 0 };
  const ascending = (left: number, right: number) => left - right;

  const property = fc.asyncProperty(trees, async (tree) => {
    await pool.query('delete from entries');
    const { run, inserts } = interpreter();
    const result = await transaction(db, (tx) =>
      timeout((signal) => run(tree, tx, signal), 60_000, { drain: true }),
    );
    // An insert that outlived the transaction would land now.
    await Promise.allSettled(inserts);

    const reported = result.unwrapOr([]).toSorted(ascending);
    const { rows } = await pool.query<{ id: number }>('select id from entries order by id');
    expect(rows.map(({ id }) => id)).toEqual(reported);
    seen[
      result.isErr ? 'rolledBack' : reported.length < inserts.length ? 'partlyUndone' : 'committed'
    ]++;
  });
  await fc.assert(property, { seed: 27, numRuns: 200, endOnFailure: true });

  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(10);
});
