// What `faults` must list, on every supported compiler.
import type { Request as ExpressRequest } from 'express';
import {
  AbortedError,
  ConflictError,
  Fault,
  NotFoundError,
  Result,
  TimeoutError,
  type UnexpectedError,
} from 'twotrack';
import { expressRoute, fetchRoute, honoRoute, nodeRoute } from 'twotrack/http';
import type { Operation } from 'twotrack/operation';
import { Saga, SagaError } from 'twotrack/resilience';

declare function failing<E>(): () => Result<number, E>;
const find = failing<NotFoundError | ConflictError>();
const both = [NotFoundError, ConflictError];

// Each adapter checks the list.
fetchRoute(find, { faults: [NotFoundError, ConflictError, TimeoutError] });
expressRoute((_request: ExpressRequest) => find(), { faults: both });
honoRoute(find, { faults: both });
// @ts-expect-error -- Conflict is not listed
fetchRoute((_request) => find(), { faults: [NotFoundError] });
// @ts-expect-error -- Conflict is not listed
expressRoute((_request: ExpressRequest) => find(), { faults: [NotFoundError] });
// @ts-expect-error -- Conflict is not listed
honoRoute(find, { faults: [NotFoundError], map: String });
// @ts-expect-error -- nothing is listed
nodeRoute(find, { faults: [] });
// @ts-expect-error -- it is not a fault class
nodeRoute(find, { faults: [...both, Error] });
// @ts-expect-error -- it is not a list
nodeRoute(find, { faults: NotFoundError });

// What is sent as a 500 needs no listing, but any other 5xx does.
fetchRoute(() => Result.ok(), { faults: [] });
fetchRoute(failing<UnexpectedError | TypeError | { reason: string }>(), { faults: [] });
fetchRoute(failing<AbortedError | TimeoutError>(), { faults: [AbortedError, TimeoutError] });
// @ts-expect-error -- a timeout is a 504
fetchRoute(failing<TimeoutError>(), { faults: [] });

// Each error of an array or an Operation counts.
declare const operation: () => Promise<Operation<number, NotFoundError | ConflictError>>;
fetchRoute(operation, { faults: both });
fetchRoute(failing<NotFoundError[]>(), { faults: [NotFoundError] });
// @ts-expect-error -- Conflict is not listed
fetchRoute(operation, { faults: [NotFoundError] });
// @ts-expect-error -- NotFound is not listed
fetchRoute(failing<readonly NotFoundError[]>(), { faults: [] });

// A string or a number is listed as itself.
fetchRoute(failing<'banned' | 7>(), { faults: ['banned', 7] });
// @ts-expect-error -- banned is not listed
fetchRoute(failing<'banned' | 7>(), { faults: [7] });
// @ts-expect-error -- a string is not the fault with that code
fetchRoute(failing<NotFoundError>(), { faults: ['NotFound'] });

// No list covers an error whose code is not known.
// @ts-expect-error -- it may be any string
fetchRoute(failing<string>(), { faults: [String(7)] });
// @ts-expect-error -- it may be any fault
fetchRoute(failing<Fault>(), { faults: both });
// @ts-expect-error -- it may be anything
fetchRoute(failing<unknown>(), { faults: both });

// A member of a family has a code of its own.
class GameError extends Fault.define('GameError', { category: 'businessRule' }) {}
class NoMana extends GameError.define('NoMana') {}
class Open extends Fault.define('Open' as string, { category: 'conflict' }) {}
class Member extends Open.define('Member') {}
fetchRoute(failing<NoMana | Member>(), { faults: [NoMana, Member] });
// @ts-expect-error -- the family does not cover its member
fetchRoute(failing<NoMana>(), { faults: [GameError] });
// @ts-expect-error -- nor does a family whose code is any string
fetchRoute(failing<Member>(), { faults: [Open] });

// A one-off fault is covered by a class with its code and its category.
const missing = Result.err(Fault.of('NotFound', 'No such seat', { category: 'notFound' }));
const general = Result.err(Fault.of('NotFound', 'No such seat'));
fetchRoute(() => missing, { faults: [NotFoundError] });
// @ts-expect-error -- this one is a 400
fetchRoute(() => general, { faults: [NotFoundError] });

// A flattened saga fails with a SagaError only if a compensation failed.
const saga = Saga.start().step('find', find);
fetchRoute(() => saga.run({ flatten: true }), { faults: both });
// @ts-expect-error -- Conflict is not listed
fetchRoute(() => saga.run({ flatten: true }), { faults: [NotFoundError] });
// @ts-expect-error -- this SagaError has the status of the step's error
fetchRoute(() => saga.run(), { faults: [...both, SagaError] });
