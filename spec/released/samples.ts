// What users store. Every release runs this file, so it keeps to the API of 1.0.0.
import {
  ConflictError,
  Fault,
  Maybe,
  NotFoundError,
  RateLimitError,
  Result,
  ValidationError,
} from 'twotrack';
import { startRecording, type Recording } from 'twotrack/debug';
import { Operation } from 'twotrack/operation';

export class Overdrawn extends Fault.define('Overdrawn', { category: 'businessRule' }) {
  constructor(readonly shortfall: number) {
    super(`${shortfall} short`);
  }
}

const duplicate = Object.assign(new RangeError('duplicate key'), { code: 'E11000' });

export const results: Record<string, Result<unknown, unknown>> = {
  'a value': Result.ok({ id: 7, tags: ['a', 'é\n'], note: null }),
  'a text error': Result.err('banned'),
  'data shaped like a fault': Result.err({ code: 'NotFound', category: 'notFound', message: 'No' }),
  'a native error': Result.err(duplicate),
  'a fault': Result.err(new NotFoundError('No user', { detail: 'Check the id', meta: { id: 7 } })),
  'a fault with issues': Result.err(
    new ValidationError('Bad tags', { issues: [{ path: ['tags', 0], message: 'is empty' }] }),
  ),
  'a fault with causes': Result.err(
    new ConflictError('Name taken', { cause: new NotFoundError('No row', { cause: duplicate }) }),
  ),
  "a user's fault": Result.err(new Overdrawn(20)),
  'a list of faults': Result.err([
    new RateLimitError('Wait', { retryAfter: 30 }),
    new Overdrawn(1),
  ]),
};

export const maybes: Record<string, Maybe<unknown>> = {
  'an object': Maybe.some({ id: 7 }),
  'a zero': Maybe.some(0),
  'a text': Maybe.some('null'),
  'a fault': Maybe.some(new NotFoundError('No user')),
  nothing: Maybe.none(),
};

const placed = Operation.start().withValue({ id: 7 }).withProp('page', 1).withMessage('Placed');
const refused = Operation.start().withError('Too young').withError(new Overdrawn(20));

export const envelopes = {
  'a success': placed.toJSON(),
  'a failure': refused.toJSON(),
  'empty members': Operation.start().toEnvelope({ keepEmpty: true }),
  'combined errors in Pascal case': refused.toEnvelope({ combineErrors: true, pascalCase: true }),
};

const reserve = Result.fn('reserve', function* (item: string) {
  yield* Result.ok(item);
  return yield* Result.err(new NotFoundError('Out of stock', { cause: duplicate }));
});

/** Records a flow with a child, a failure, a skipped step and a recovery. */
export function record(): Recording {
  const recorder = startRecording();
  Result.ok({ item: 'tea', token: 'abc' })
    .trace('checkout')
    .andThen(({ item }) => reserve(item))
    .map(String)
    .orElse(() => Result.ok('backordered'));
  recorder.stop();
  return recorder.toJSON();
}
