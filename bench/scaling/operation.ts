import { NotFoundError } from 'twotrack';
import { Operation, type AsyncOperation } from 'twotrack/operation';
import type { Job } from '../harness/protocol.js';
import { err, wrongTrack } from './inputs.js';

/** Adds errors one step at a time, as a loop over the rows of an import would. */
function accumulate<E>(
  size: number,
  add: (operation: Operation<void, E>, row: number) => Operation<void, E>,
): Operation<void, E> {
  let operation: Operation<void, E> = Operation.start();
  for (let row = 0; row < size; row++) operation = add(operation, row);
  return operation;
}

export const operations: Record<string, Job> = {
  'Operation.failureIf': (size) => () =>
    accumulate<string>(size, (operation, row) => operation.failureIf(true, `Row ${row} is empty`))
      .errors.length,
  'Operation.include': (size) => () =>
    accumulate<number>(size, (operation, row) => operation.include(err(row))).errors.length,
  'Operation.merge': (size) => () =>
    accumulate<number>(size, (operation, row) =>
      Operation.merge(operation, err(row)).map(() => undefined),
    ).errors.length,
  'Operation.toJSON': (size) => () =>
    accumulate<NotFoundError>(size, (operation, row) =>
      operation.withError(new NotFoundError(`No row ${row}`)),
    ).toJSON().specificErrors?.length ?? wrongTrack(),
  'Operation.toAsync': (size) => async () => {
    let operation: AsyncOperation<void, string> = Operation.start().toAsync();
    for (let row = 0; row < size; row++)
      operation = operation.failureIf(() => Promise.resolve(true), `Row ${row} is empty`);
    return (await operation).errors.length;
  },
};
