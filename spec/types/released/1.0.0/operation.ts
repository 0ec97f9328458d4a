import type { Result } from 'twotrack';
import { Operation } from 'twotrack/operation';

declare const operation: Operation<number, 'a'>;
declare const results: Result<number, 'b'>[];

export const started: Operation<void, never> = Operation.start();
export const reduced = results.reduce<Operation<number, 'a' | 'b'>>(
  (all, result) => all.include(result),
  operation,
);
export const read = (empty: ReturnType<typeof Operation.start>): Operation<void, never> => empty;
