import { Fault } from '../../faults/index.js';
import type { ErrorContext, Profile, ResponseParts } from '../options.js';
import { isGraver, statusOf } from './statuses.js';
import { synchronous } from './synchronous.js';

/** What is decided about one error. */
export interface Judged {
  readonly error: unknown;
  /** Whether the client may read what it says. */
  readonly isShown: boolean;
  /** Whether `onError` must hear of it. */
  readonly isReported: boolean;
}

/** What is decided about a failure, whatever format it is sent in. */
export interface Verdict {
  readonly status: number;
  /** What a mapper said about the gravest error. */
  readonly parts: ResponseParts | undefined;
  /** The error that decided the status. */
  readonly gravest: Judged;
  readonly errors: readonly Judged[];
}

/** Weighs one or more errors. A mapper's status comes first, then the Operation's, then their own. */
export function judge(
  errors: readonly unknown[],
  operationStatus: number | undefined,
  profile: Profile,
  context: ErrorContext,
): Verdict {
  const weighed = errors.map((error) => {
    const parts = askMappers(error, profile, context);
    return { error, parts, status: parts?.status ?? statusOf(error) };
  });
  const gravest = weighed.reduce((worst, next) =>
    isGraver(next.status, worst.status) ? next : worst,
  );
  const status = gravest.parts?.status ?? operationStatus ?? gravest.status;

  // An error that is internal by itself stays unread under any status.
  const judged = ({ error, status: own }: typeof gravest): Judged => ({
    error,
    isShown: Math.max(status, statusOf(error)) < 500 || isExposed(error, profile),
    isReported: Math.max(status, own) >= 500,
  });
  return { status, parts: gravest.parts, gravest: judged(gravest), errors: weighed.map(judged) };
}

/** A throw is a bug whatever was thrown, so no mapper is asked and no fault's status or code counts. */
export function judgeThrown(thrown: unknown, { exposeInternals = false }: Profile): Verdict {
  const gravest = {
    error: exposeInternals ? thrown : undefined,
    isShown: exposeInternals,
    isReported: true,
  };
  return { status: 500, parts: undefined, gravest, errors: [gravest] };
}

function isExposed(error: unknown, { exposeInternals = false }: Profile): boolean {
  return exposeInternals || (Fault.is(error) && error.expose === true);
}

function askMappers(
  error: unknown,
  { mappers = [] }: Profile,
  context: ErrorContext,
): ResponseParts | undefined {
  for (const mapper of mappers) {
    const parts = synchronous(mapper(error, context), 'A mapper');
    if (parts) return parts;
  }
  return undefined;
}
