// What the handlers of every context do, by the name that the caller sends.
import { BadRequestException, type ExecutionContext } from '@nestjs/common';
import { AsyncResult, ForbiddenError, NotFoundError, Result, UnexpectedError } from 'twotrack';

const meta = { sql: 'secret' };
const fail = (error: Error) => () => {
  throw error;
};

const CASES: Record<string, (() => unknown) | undefined> = {
  ok: () => Result.ok({ id: '7' }),
  inside: () => Result.ok({ failed: new UnexpectedError('secret') }),
  err: () => Result.err(new NotFoundError('No user', { meta })),
  async: () => AsyncResult.err(new NotFoundError('No user', { meta })),
  thrown: fail(new NotFoundError('No user', { meta })),
  hidden: () => Result.err(new UnexpectedError('secret', { meta })),
  plain: () => ({ id: '7' }),
  bug: fail(new Error('A bug')),
  exception: fail(new BadRequestException('Too short')),
};

/** Runs a case. The case `own` throws the exception that the context has without twotrack. */
export function run(name: string, own: Error): unknown {
  return (CASES[name] ?? fail(own))();
}

/** Returns a guard that throws a fault for the case `guarded`. */
export function guardOf(nameOf: (context: ExecutionContext) => unknown) {
  return {
    canActivate(context: ExecutionContext) {
      if (nameOf(context) === 'guarded') fail(new ForbiddenError('Keep out', { meta }))();
      return true;
    },
  };
}
