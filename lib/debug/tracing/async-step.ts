import { promiseOf } from '../../core/internal.js';
import { isThenable } from '../../support/thenable.js';
import { threw, type Point } from './live-flow.js';
import { callOf, conclude, type Invocation } from './operations.js';
import { isOutcome, type Outcome, type Pending } from './outcomes.js';
import { invokeStep } from './variant.js';

/**
 * Calls a method of an AsyncResult and records the step, without adding a microtask to the chain or
 * a handler to its end, which would hide an unhandled rejection. Each method hangs one reaction on
 * the `promise` field; here it finds a stand-in that wraps that reaction.
 */
export function runAsyncStep(
  plain: Pending,
  invocation: Invocation,
  previous: Point,
  point: Point,
): unknown {
  const { flow } = point;
  const promise: Promise<Outcome> = promiseOf<Outcome>(plain);
  let input: Outcome | undefined;

  function record(work: () => unknown, outputOf: (answer: unknown) => unknown): unknown {
    const given = input;
    if (!given) return work();
    const step = flow.begin(previous, point, callOf(invocation, given));
    const onAnswer = (answer: unknown): void => {
      step.end(conclude(invocation, given, outputOf(answer)));
    };
    const onThrow = (thrown: unknown): void => {
      step.end(threw(thrown));
    };
    try {
      const answer = step.run(work);
      if (!isThenable(answer)) {
        onAnswer(answer);
        return answer;
      }
      // The chain adopts this promise, so it is handled anyway. A foreign `then` must be called only once.
      const adopted = Promise.resolve(answer);
      adopted.then(onAnswer, onThrow);
      return adopted;
    } catch (thrown) {
      onThrow(thrown);
      throw thrown;
    }
  }

  const passOver = (payload: unknown): void => {
    flow
      .begin(previous, point, callOf(invocation))
      .end({ track: 'skipped', payload, isFailing: true });
  };
  promise.then((settled) => {
    if (isOutcome(settled)) input = settled;
    else passOver(settled);
  }, passOver);

  const standIn = {
    then: (reaction: (result: Outcome) => unknown) =>
      promise.then((result) =>
        record(
          () => reaction(result),
          (answer) => answer,
        ),
      ),
    finally: (effect: () => unknown) => promise.finally(() => record(effect, () => input)),
  };
  // Cast: an object with the same prototype and fields is of the same class.
  const receiver = Object.assign(Object.create(Reflect.getPrototypeOf(plain)) as object, {
    promise: standIn,
  });
  return invokeStep(receiver, invocation, plain);
}
