import { Fault, UnexpectedError } from '../../faults/index.js';
import { HIDDEN_DETAIL } from '../../faults/internal.js';
import { statusOf } from './statuses.js';

/** Whether a client may read an error under a status. One that is internal by itself stays unread under any. */
export function isPublic(error: unknown, status = 400): boolean {
  return Math.max(status, statusOf(error)) < 500 || (Fault.is(error) && error.expose === true);
}

/** What is public of a hidden error. A fault keeps its class; of anything else, the code may be the secret. */
export function standInFor(error: unknown): Fault {
  const isFault = Fault.is(error);
  // Cast: an object with a fault's prototype is a fault. No constructor runs, so no stack is taken.
  const blank = Object.create(
    isFault ? Reflect.getPrototypeOf(error) : UnexpectedError.prototype,
  ) as Fault;
  const { code, category } = isFault ? error : { code: 'Unexpected', category: 'internal' };
  return Object.assign(blank, { code, category, message: HIDDEN_DETAIL });
}
