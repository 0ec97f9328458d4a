import { Result, type AsyncResult } from 'twotrack';
import {
  aggregate,
  Operation,
  type AsyncOperation,
  type Envelope,
  type PascalCaseEnvelope,
} from 'twotrack/operation';
import {
  count,
  flag,
  Gone,
  laterCount,
  typeOf,
  user,
  type Missing,
  type User,
} from './fixtures.js';

const start = Operation.start();
const found = Operation.from(user);
type Lost = Missing | 'banned';

// Literal errors stay literal, and accumulate.
typeOf(start).is<Operation<void, never>>();
typeOf(found).is<Operation<User, Lost>>();
typeOf(
  start
    .successIf(flag, 'a')
    .failureIf(
      () => flag,
      () => 'b',
    )
    .include(count)
    .withError(404),
).is<Operation<void, 'a' | 'b' | Gone | 404>>();
typeOf(
  found
    .andSuccessIf(
      ({ id }) => id > 0,
      ({ name }) => new Gone(name),
    )
    .andFailureIf(flag, 'c'),
).is<Operation<User, Lost | Gone | 'c'>>();
typeOf(found.andInclude(({ id }) => (id ? count : start.withError('d')))).is<
  Operation<User, Lost | Gone | 'd'>
>();
typeOf(Operation.from(Result.collect([user, count]))).is<Operation<[User, number], Lost | Gone>>();
typeOf(Operation.merge(found, count)).is<Operation<[User, number], Lost | Gone>>();
typeOf(Operation.merge(...[count, count].slice())).is<Operation<number[], Gone>>();

// Unions of Operations chain.
const either = flag ? found : start.withValue(1).failureIf(flag, 'e');
typeOf(either.withMessage('m').withStatus(200).withProp('k', 1).withSuccess('s').log()).is<
  Operation<User | number, Lost | 'e'>
>();
typeOf(found.map(({ name }) => name).andThen((name) => (name ? count : either))).is<
  Operation<number | User, Lost | Gone | 'e'>
>();

// Reading.
if (found.isOk) typeOf(found.value).is<User>();
else typeOf(found.firstError).is<Lost>();
if (found.isErr) typeOf(found.errors).is<readonly Lost[]>();
typeOf(found.value).is<User | undefined>();
typeOf(found.errors.map((error) => error)).is<Lost[]>();
typeOf(found.toResult()).is<Result<User, Lost[]>>();
typeOf(
  found.match(
    ({ id }) => id,
    (errors) => errors,
  ),
).is<number | readonly Lost[]>();
typeOf(found.matchFirst(({ id }) => id, { Missing: (error) => error, banned: () => null })).is<
  number | Missing | null
>();
typeOf(found.toJSON()).is<Envelope<User>>();
typeOf(found.toEnvelope({ formatError: (error) => (error === 'banned' ? error : error.code) })).is<
  Envelope<User>
>();
typeOf(found.toEnvelope({ pascalCase: true })).is<PascalCaseEnvelope<User>>();
typeOf(found.toEnvelope({ pascalCase: flag })).is<Envelope<User> | PascalCaseEnvelope<User>>();
typeOf(aggregate([found, count]).conflict?.errors).is<readonly (Lost | Gone)[] | undefined>();

// The async twin.
const later = found
  .toAsync()
  .successIf(Promise.resolve(flag), 'a')
  .andFailureIf(
    ({ id }) => Promise.resolve(id > 0),
    () => 'b',
  )
  .include(laterCount);
typeOf(later).is<AsyncOperation<User, Lost | 'a' | 'b' | Gone>>();
typeOf(await later).is<Operation<User, Lost | 'a' | 'b' | Gone>>();
typeOf(
  found
    .toAsync()
    .map(({ id }) => Promise.resolve(id))
    .toResult(),
).is<AsyncResult<number, Lost[]>>();
typeOf(start.toAsync().andThen(() => (flag ? later : count))).is<
  AsyncOperation<User | number, Lost | 'a' | 'b' | Gone>
>();

// Generic code needs no casts.
export function required<T, E>(operation: Operation<T, E>): Operation<T, E | 'empty'> {
  return operation.andSuccessIf((value) => value !== '', 'empty').withMessage('Checked');
}

// @ts-expect-error -- an async condition needs the twin
start.successIf(() => Promise.resolve(true), 'a');
// @ts-expect-error -- so does an async step
start.include(laterCount);
// @ts-expect-error -- and an async effect
start.tap(() => Promise.resolve());
// @ts-expect-error -- `banned` has no handler
found.matchFirst(() => 1, { Missing: () => 2 });

// Starting from a value or from errors, and checks in a loop.
export function named(name: string): Operation<string, 'empty' | 'short'> {
  return name ? Operation.ok(name) : Operation.fail('empty', 'short');
}
typeOf(Operation.ok()).is<Operation<void, never>>();
// @ts-expect-error a failure needs an error
Operation.fail();
typeOf(Operation.ok(1).include(['a', 'b'].map(named))).is<Operation<number, 'empty' | 'short'>>();
typeOf(
  Operation.ok(['a']).andInclude(function* (names) {
    for (const name of names) {
      yield named(name);
      yield Result.okIf(name !== 'root', name, 'taken');
    }
  }),
).is<Operation<string[], 'empty' | 'short' | 'taken'>>();
typeOf(
  Operation.start()
    .toAsync()
    .include(async () => [named('a')]),
).is<AsyncOperation<void, 'empty' | 'short'>>();
export let growing = Operation.start<string>();
for (const name of ['a']) growing = growing.failureIf(name === '', `No ${name}`);
