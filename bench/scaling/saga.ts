import { Result } from 'twotrack';
import { Saga } from 'twotrack/resilience';
import type { Job } from '../harness/protocol.js';

export const sagas: Record<string, Job> = {
  'Saga, named steps': (size) => async () => {
    let saga: Saga<object, unknown> = Saga.start();
    for (let index = 0; index < size; index++) {
      saga = saga.step(`step ${index}`, () => Result.ok(index));
    }
    return Object.keys((await saga.run()).unwrapOr({})).length;
  },
};
