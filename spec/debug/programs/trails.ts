import { inspect } from 'node:util';
import { AsyncResult, configure, Maybe, NotFoundError, Result, type AnyResult } from 'twotrack';
import { createClient } from 'twotrack/client';
import { recordTrails, startRecording, trailOf } from 'twotrack/debug';
import { toResponse } from 'twotrack/http';
import { retry } from 'twotrack/resilience';
import { assertOk } from 'twotrack/testing';
import { handle } from './service.js';

const stop = recordTrails();
const operationsOf = (result: AnyResult) =>
  trailOf(result)
    .map(({ operation }) => operation)
    .filter((one) => one !== 'caller')
    .join(' ');
const fail = () => Result.err('no');
const thrownBy = (work: () => unknown) =>
  String((Result.try(work, (thrown) => thrown).error as Error).stack);

const failed = await handle('coffee');
const shared = fail();
for (let turn = 0; turn < 1000; turn++) void shared.map(String).andThen(fail);

const logged: unknown[] = [];
configure({ logger: ({ trail }) => logged.push(trail?.[0]?.operation) });
void fail().log();

const heard: unknown[] = [];
const bodyOf = (options: object) =>
  toResponse(Result.err(new Error('bug')), {
    request: {},
    onError: (_error, { request, trail }) => heard.push(request && trail?.length),
    ...options,
  }).text();

const recorder = startRecording();
const traced = await fail().trace('x').map(String).toAsync().mapErr(String);
recorder.stop();

export const printed = {
  service: trailOf(failed),
  ways: {
    none: operationsOf(Maybe.none().map(String).okOr('absent')),
    tried: operationsOf(Result.try(() => new URL('no'))),
    orElse: operationsOf(fail().orElse(() => Result.err(2))),
    all: operationsOf(Result.all([Result.ok(), fail()])),
    collect: operationsOf(Result.collect([fail(), fail()])),
    generator: operationsOf(
      Result.gen(function* () {
        yield* fail();
      }),
    ),
    rejected: operationsOf(
      await AsyncResult.fromPromise(Promise.reject(new Error())).mapErr(String),
    ),
    crossing: operationsOf(await Result.ok().andThenAsync(fail).recover({})),
    batch: operationsOf(await AsyncResult.all([fail()])),
    retried: operationsOf(await retry(fail, { attempts: 1 })),
    client: operationsOf(await createClient().get('/')),
    traced: operationsOf(traced),
    ok: operationsOf(Result.ok().map(String)),
  },
  bounded: trailOf(shared).length,
  shown: [
    inspect(fail()),
    thrownBy(() => fail().unwrap()),
    thrownBy(() => Result.err(new NotFoundError()).orThrow()),
    thrownBy(() => {
      assertOk(fail());
    }),
  ],
  logged,
  bodies: [
    await bodyOf({}),
    await bodyOf({ mappers: [(_error: unknown, context: object) => ({ body: context })] }),
    await bodyOf({ exposeInternals: true }),
  ],
  heard,
  json: JSON.stringify(failed),
  afterStop: (stop(), [inspect(fail()), trailOf(failed)]),
};
