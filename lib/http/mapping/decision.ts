import type { ErrorContext, Profile, ResponseParts } from '../options.js';
import { toFrameworkFault } from './framework-errors.js';
import { isPublic, standInFor } from './hiding.js';
import { isMoreSevere, statusOf } from './statuses.js';
import { synchronous } from './synchronous.js';

/** What is decided about a failure, whatever format it is sent in. */
export interface FailureDecision {
  readonly status: number;
  /** The parts from the primary error's mapper and then from `onFailure`. The later one wins. */
  readonly overrides: readonly ResponseParts[];
  /** The error with the most severe status, which supplies the problem's code. */
  readonly primary: ErrorDecision;
  readonly errors: readonly ErrorDecision[];
}

/** What is decided about one error of a failure. */
interface ErrorDecision {
  readonly original: unknown;
  /** The error that the client is sent, which is a stand-in if the original is hidden. */
  readonly publicError: unknown;
  readonly isExposed: boolean;
  /** Whether `onError` is called with the original. */
  readonly isReported: boolean;
}

/** An error after the mappers have been called with it. */
interface MappedError {
  readonly original: unknown;
  /** The original, or the fault that replaces a framework's error. */
  readonly normalised: unknown;
  readonly parts: ResponseParts | undefined;
  /** The mapper's status, or else the error's own. */
  readonly status: number;
}

/**
 * Decides the response to one or more errors. The status comes from the first of these that has
 * one: `onFailure`, the primary error's mapper, the Operation, the primary error itself.
 */
export function decideFailure(
  errors: readonly unknown[],
  operationStatus: number | undefined,
  profile: Profile,
  context: ErrorContext,
): FailureDecision {
  const mapped = errors.map((error) => mapError(error, profile, context));
  const primary = mapped.reduce((worst, next) =>
    isMoreSevere(next.status, worst.status) ? next : worst,
  );
  const defaultStatus = primary.parts?.status ?? operationStatus ?? primary.status;

  const returned = profile.onFailure?.(
    mapped.map((error) => decideError(error, defaultStatus, profile).publicError),
    context,
  );
  const override = synchronous(returned, 'onFailure');
  const status = override?.status ?? defaultStatus;

  // `onFailure` cannot expose an error by lowering the status.
  const highestStatus = Math.max(status, defaultStatus);
  return {
    status,
    overrides: [primary.parts, override].filter((parts) => !!parts),
    primary: decideError(primary, highestStatus, profile),
    errors: mapped.map((error) => decideError(error, highestStatus, profile)),
  };
}

/** Decides the response to a bug. It is a 500 whatever was thrown, and no mapper is called. */
export function decideBug(thrown: unknown, { exposeInternals = false }: Profile): FailureDecision {
  const publicError = exposeInternals ? thrown : standInFor(undefined);
  const primary = { original: thrown, publicError, isExposed: exposeInternals, isReported: true };
  return { status: 500, overrides: [], primary, errors: [primary] };
}

function mapError(
  original: unknown,
  { mappers = [] }: Profile,
  context: ErrorContext,
): MappedError {
  const normalised = toFrameworkFault(original) ?? original;
  for (const mapper of mappers) {
    const parts = synchronous(mapper(original, context), 'A mapper');
    if (parts) return { original, normalised, parts, status: parts.status ?? statusOf(normalised) };
  }
  return { original, normalised, parts: undefined, status: statusOf(normalised) };
}

function decideError(
  { original, normalised, status }: MappedError,
  responseStatus: number,
  { exposeInternals }: Profile,
): ErrorDecision {
  const isExposed = exposeInternals === true || isPublic(normalised, responseStatus);
  const publicError = isExposed ? normalised : standInFor(normalised);
  return { original, publicError, isExposed, isReported: Math.max(responseStatus, status) >= 500 };
}
