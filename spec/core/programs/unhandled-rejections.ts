// Prints how many rejections each scenario leaves unhandled, which Jest would hide.
import { setImmediate as idle } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { Operation } from 'twotrack/operation';

const reject = (): Promise<never> => Promise.reject(new Error('bug'));
const rejectLater = () => idle().then(reject);
const failed = Result.err('no');
const slow = <T>(outcome: T) => idle(outcome);
const refused = (misuse: () => unknown) => Result.try(misuse).unwrapErr();

async function* rejectingBody() {
  yield await reject();
}

const scenarios: Record<string, () => unknown> = {
  'a chain that nobody awaits': () => void AsyncResult.ok().map(reject),
  'a chain that is awaited': () => AsyncResult.ok().map(reject).map(String).then(null, String),
  'Result.try': () => refused(() => Result.try(reject as never)),
  'Result.wrap': () => refused(Result.wrap(reject as never)),
  'Maybe.try': () => refused(() => Maybe.try(reject as never)),
  'Result.gen': () => refused(() => Result.gen(rejectingBody as never)),
  'a promise of another realm': () =>
    AsyncResult.ok().unwrapOr(runInNewContext('Promise.reject(1)') as unknown),
  'an AsyncOperation': () => AsyncResult.ok().unwrapOr(Operation.start().toAsync().map(reject)),
  'a promise in the place of a Result': () => refused(() => Result.all([reject() as never])),
  'AsyncResult.all': () => AsyncResult.all([rejectLater(), failed, rejectLater()]),
  'AsyncResult.any': () => AsyncResult.any([Result.ok(), rejectLater()]),
  'AsyncResult.collect': () => AsyncResult.collect([reject(), rejectLater()]).then(null, String),
  'AsyncMaybe.all': () => AsyncMaybe.all([Maybe.none(), rejectLater()]),
  'AsyncResult.traverse': () =>
    AsyncResult.traverse([rejectLater, () => failed], (step) => step(), { concurrency: 2 }),
  'AsyncResult operands': () =>
    AsyncResult.from(slow(failed))
      .and(reject())
      .zip(reject())
      .or(Result.ok())
      .or(reject())
      .unwrapOr(reject()),
  'AsyncMaybe operands': () =>
    AsyncMaybe.from(slow(null))
      .and(reject())
      .zip(reject())
      .or(Maybe.some(1))
      .or(reject())
      .unwrapOr(reject()),
  'AsyncMaybe#xor': () => AsyncMaybe.from(slow(1)).xor(reject()).then(null, String),
};

let unhandled = 0;
process.on('unhandledRejection', () => unhandled++);

const counts: Record<string, number> = {};
for (const [name, scenario] of Object.entries(scenarios)) {
  const before = unhandled;
  await scenario();
  for (let turn = 0; turn < 3; turn++) await idle();
  counts[name] = unhandled - before;
}
console.log(JSON.stringify(counts));
