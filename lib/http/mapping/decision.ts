import { Fault, ValidationError } from '../../faults/index.js';
import type { ErrorContext, Profile, ResponseParts } from '../options.js';
import { FrameworkFault, toFrameworkFault } from './framework-errors.js';
import { isPublic, standInFor } from './hiding.js';
import { statusOverrideIn } from './overrides.js';
import { failureStatus, isMoreSevere, statusOf } from './statuses.js';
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
  /** Whether `onError` is called with the error whatever the response's status is. */
  readonly isUnexpected: boolean;
}

/** Returns the fault that replaces a framework's error, or `undefined` for any other error. */
export type Normalise = (error: unknown) => Fault | undefined;

/**
 * Decides the response to one or more errors. The status comes from the first of these that has
 * one: `onFailure`, the primary error's mapper, the Operation, the primary error itself.
 */
export function decideFailure(
  errors: readonly unknown[],
  operationStatus: number | undefined,
  profile: Profile,
  context: ErrorContext,
  normalise: Normalise = toFrameworkFault,
): FailureDecision {
  const mapped = errors.map((error) =>
    mapError(error, normalise(error) ?? error, profile, context),
  );
  const primary = mapped.reduce((worst, next) =>
    isMoreSevere(next.status, worst.status) ? next : worst,
  );
  const statusWith = (overrides: readonly ResponseParts[]): number =>
    statusOverrideIn(overrides, profile) ??
    failureStatus(operationStatus, profile) ??
    ownStatusOf(primary.normalised, profile);
  const fromMapper = primary.parts ? [primary.parts] : [];
  const defaultStatus = statusWith(fromMapper);

  const returned = profile.onFailure?.(
    mapped.map((error) => decideError(error, defaultStatus, profile).publicError),
    context,
  );
  const override = synchronous(returned, 'onFailure');
  const overrides = override ? [...fromMapper, override] : fromMapper;
  const status = override ? statusWith(overrides) : defaultStatus;

  // `onFailure` cannot expose an error by lowering the status.
  const highestStatus = Math.max(status, defaultStatus);
  return {
    status,
    overrides,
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
  normalised: unknown,
  profile: Profile,
  context: ErrorContext,
): MappedError {
  const parts = callMappers(original, normalised, profile, context);
  const mappedStatus = parts && statusOverrideIn([parts], profile);
  const status = mappedStatus ?? ownStatusOf(normalised, profile);
  const isUnexpected =
    mappedStatus === undefined
      ? statusOf(normalised) >= 500 || (FrameworkFault.is(normalised) && normalised.isUnexpected)
      : mappedStatus >= 500;
  return { original, normalised, parts, status, isUnexpected };
}

/** A mapper that passes over Fastify's validation error is called again with the `ValidationError`. */
function callMappers(
  original: unknown,
  normalised: unknown,
  { mappers = [] }: Profile,
  context: ErrorContext,
): ResponseParts | undefined {
  const isConverted = normalised !== original && ValidationError.is(normalised);
  for (const mapper of mappers) {
    for (const error of isConverted ? [original, normalised] : [original]) {
      const parts = synchronous(mapper(error, context), 'A mapper');
      if (parts) return parts;
    }
  }
  return undefined;
}

function ownStatusOf(error: unknown, profile: Profile): number {
  // A framework's error may be a redirect.
  if (FrameworkFault.is(error)) return error.httpStatus;
  return failureStatus(Fault.is(error) ? error.httpStatus : undefined, profile) ?? statusOf(error);
}

function decideError(
  { original, normalised, isUnexpected }: MappedError,
  responseStatus: number,
  { exposeInternals }: Profile,
): ErrorDecision {
  const isExposed = exposeInternals === true || isPublic(normalised, responseStatus);
  const publicError = isExposed ? normalised : standInFor(normalised);
  const isReported = isUnexpected || responseStatus >= 500;
  return { original, publicError, isExposed, isReported };
}
