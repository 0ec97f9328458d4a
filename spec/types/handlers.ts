import { AsyncResult, Fault, matchError, Maybe, Result, type CodeOf } from 'twotrack';
import { count, Gone, laterUser, Missing, typeOf, user, type User } from './fixtures.js';

enum Status {
  Busy = 1,
  Down = 2,
}
enum Colour {
  Red = 'red',
  Green = 'green',
}
declare const status: Status;
declare const colour: Colour;
declare const mixed: Missing | Gone | 404 | Error;
declare const shared: { code: 'a' | 'b'; id: number };
declare const anyFault: Fault;
declare const code: CodeOf<Missing | 404 | Error>;

typeOf(code).is<'Missing' | 404>();

typeOf(user.match((one) => one, { Missing: (fault) => fault, banned: (text) => text })).is<
  User | Missing | 'banned'
>();
typeOf(user.match((one) => one.id, { banned: () => null, _: (rest) => rest })).is<
  number | null | Missing
>();
typeOf(
  laterUser.match((one) => one.id, { banned: () => Promise.resolve(null), _: (rest) => rest }),
).is<Promise<number | null | Missing>>();
// A function is never taken for handlers: not a generic one, one with properties, or where nothing fails.
declare const same: <T>(value: T) => T;
typeOf(user.match(same, same)).is<User | Missing | 'banned'>();
typeOf(user.match(() => null, Number)).is<number | null>();
typeOf(Result.ok(1).match(same, (error) => [error])).is<number | never[]>();
typeOf(AsyncResult.ok(1).match(same, () => null)).is<Promise<number | null>>();
typeOf(Result.ok(1).match(same, {})).is<number>();
// @ts-expect-error `banned` has no handler
user.match(String, { Missing: String });
// @ts-expect-error `banned` has no handler
void laterUser.match(String, { Missing: String });
// @ts-expect-error no error has this code
user.match(String, { Mising: String, _: String });

typeOf(
  matchError(status, { [Status.Busy]: (one) => one, [Status.Down]: () => null }),
).is<Status.Busy | null>();
typeOf(
  matchError(colour, { [Colour.Red]: () => null, _: (rest) => rest }),
).is<Colour.Green | null>();
typeOf(matchError(colour, { red: (one) => one, green: () => null })).is<Colour.Red | null>();
// @ts-expect-error `Down` has no handler
matchError(status, { [Status.Busy]: String });

typeOf(matchError(mixed, { 404: (one) => one, Gone: () => null, _: (rest) => [rest] })).is<
  404 | null | (Missing | Error)[]
>();
// @ts-expect-error a native Error has no code, so only `_` can take it
matchError(mixed, { 404: String, Gone: String, Missing: String });
typeOf(matchError(shared, { a: (one) => one.id, b: (one) => one.id })).is<number>();
// @ts-expect-error `b` has no handler
matchError(shared, { a: String });
typeOf(matchError(status, { '1': (one) => one, '2': () => null })).is<Status.Busy | null>();
typeOf(matchError(anyFault, { Gone: (fault) => fault, _: (fault) => fault })).is<Fault>();
// @ts-expect-error the code may be any string, so `_` is needed
matchError(anyFault, { Gone: String });

typeOf(user.recover({ Missing: (fault) => Result.ok(fault.message) })).is<
  Result<User | string, 'banned'>
>();
typeOf(user.recover({ banned: () => count })).is<Result<User | number, Missing | Gone>>();
typeOf(user.recover({ banned: () => Result.err('no') })).is<Result<User, Missing | 'no'>>();
typeOf(user.recover({ banned: () => count, _: (rest) => Result.ok(rest) })).is<
  Result<User | number | Missing, Gone>
>();
typeOf(laterUser.recover({ Missing: () => Promise.resolve(count) })).is<
  AsyncResult<User | number, 'banned' | Gone>
>();
// @ts-expect-error no error has this code
user.recover({ Gone: () => count });
// @ts-expect-error a handler returns a Result
user.recover({ banned: () => 1 });

// Faults.
class Declined extends Fault.define('Declined') {
  constructor(readonly amount: number) {
    super(`Declined ${String(amount)}`);
  }
}
typeOf(new Declined(1).code).is<'Declined'>();
typeOf(Declined.code).is<'Declined'>();
typeOf(new Declined(1).category).is<'general'>();
typeOf(new Gone().category).is<'notFound'>();
typeOf(new Declined(1).withMeta({ id: 1 }).causedBy(1).withContext('paying')).is<Declined>();
export const asError: Error = new Declined(1);
export function guards(input: unknown, either: Missing | Gone) {
  if (Declined.is(input)) typeOf(input).is<Declined>();
  if (Fault.is(input)) typeOf(input.code).is<string>();
  if (input instanceof Fault) typeOf(input.code).is<string>();
  if (either instanceof Gone) typeOf(either).is<Gone>();
  else typeOf(either).is<Missing>();
}
// @ts-expect-error a class is neither an error nor a function that builds one
user.ensure(Boolean, Gone);
// @ts-expect-error the same, for a class whose constructor takes a value
Result.fromNullable(1, Declined);
// @ts-expect-error the same, on a Maybe
Maybe.some(1).okOr(Gone);
typeOf(Maybe.some(1).okOr(RangeError)).is<Result<number, RangeError>>();
// @ts-expect-error not a category
Fault.define('Odd', { category: 'odd' });
