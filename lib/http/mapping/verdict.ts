import type { ErrorContext, Profile, ResponseParts } from '../options.js';
import { isPublic, standInFor } from './hiding.js';
import { refusalOf } from './refusals.js';
import { isGraver, statusOf } from './statuses.js';
import { synchronous } from './synchronous.js';

/** What is decided about one error. */
export interface Judged {
  readonly error: unknown;
  /** What the client is told of: the error, a fault for a framework's refusal, or a stand-in. */
  readonly told: unknown;
  /** Whether the client may read what it says. */
  readonly isShown: boolean;
  /** Whether `onError` must hear of it. */
  readonly isReported: boolean;
}

/** What is decided about a failure, whatever format it is sent in. */
export interface Verdict {
  readonly status: number;
  /** What a mapper said about the gravest error, and over that what `onFailure` said about all. */
  readonly parts: readonly ResponseParts[];
  /** The error that decided the status. */
  readonly gravest: Judged;
  readonly errors: readonly Judged[];
}

/**
 * Weighs one or more errors. The status of `onFailure` comes first, then a mapper's, then the
 * Operation's, then their own.
 */
export function judge(
  errors: readonly unknown[],
  operationStatus: number | undefined,
  profile: Profile,
  context: ErrorContext,
): Verdict {
  const weighed = errors.map((error) => {
    const known = refusalOf(error) ?? error;
    const parts = askMappers(error, profile, context);
    return { error, known, parts, status: parts?.status ?? statusOf(known) };
  });
  const gravest = weighed.reduce((worst, next) =>
    isGraver(next.status, worst.status) ? next : worst,
  );

  const under = (status: number, parts: ResponseParts[], hidingStatus = status): Verdict => {
    const judged = ({ error, known, status: own }: typeof gravest): Judged => {
      const isShown = profile.exposeInternals === true || isPublic(known, hidingStatus);
      return {
        error,
        told: isShown ? known : standInFor(known),
        isShown,
        isReported: Math.max(hidingStatus, own) >= 500,
      };
    };
    return { status, parts, gravest: judged(gravest), errors: weighed.map(judged) };
  };

  const mapped = gravest.parts ? [gravest.parts] : [];
  const usual = under(gravest.parts?.status ?? operationStatus ?? gravest.status, mapped);
  const decided = synchronous(
    profile.onFailure?.(
      usual.errors.map(({ told }) => told),
      context,
    ),
    'onFailure',
  );
  if (!decided) return usual;
  // What was hidden from it stays hidden, whatever status it chooses.
  const status = decided.status ?? usual.status;
  return under(status, [...mapped, decided], Math.max(status, usual.status));
}

/** A throw is a bug whatever was thrown, so no mapper is asked and no fault's status or code counts. */
export function judgeThrown(thrown: unknown, { exposeInternals = false }: Profile): Verdict {
  const gravest = {
    error: thrown,
    told: exposeInternals ? thrown : standInFor(undefined),
    isShown: exposeInternals,
    isReported: true,
  };
  return { status: 500, parts: [], gravest, errors: [gravest] };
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
