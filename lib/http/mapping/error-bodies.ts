import { Fault, ValidationError } from '../../faults/index.js';
import {
  codeOf,
  HIDDEN_DETAIL,
  messageOf,
  publishedFieldsOf,
  toJson,
} from '../../faults/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { mergeFields, writeEnvelope } from '../../operation/internal.js';
import { isError } from '../../support/is-error.js';
import type { ErrorContext, Profile } from '../options.js';
import type { FailureDecision } from './decision.js';
import { problemTypeOf } from './problem-types.js';

/** Returns the RFC 9457 problem for a failure. `message` is an Operation's, if the client may read it. */
export function problemOf(
  { status, primary, errors }: FailureDecision,
  message: string | undefined,
  { instance, traceId }: ErrorContext,
): object {
  const exposed = errors.filter(({ isExposed }) => isExposed).map(({ publicError }) => publicError);
  const details = new Set([message, ...exposed.map(detailOf)].filter(Boolean));
  const { type, title } = problemTypeOf(status);
  return {
    type,
    title,
    status,
    detail: [...details].join('; ') || HIDDEN_DETAIL,
    instance,
    code: codeOf(primary.publicError) ?? 'Unexpected',
    traceId,
    errors: exposed.some((error) => ValidationError.is(error)) ? mergeFields(exposed) : undefined,
    // The stand-in for a hidden error has no fields.
    ...publishedFieldsOf(primary.publicError),
  };
}

/** Returns Operation's envelope for a failure, with a stand-in for each hidden error. */
export function envelopeOf(
  { status, errors }: FailureDecision,
  message: string | undefined,
  { props }: OperationDetails,
  { envelope }: Profile,
): object {
  const publicErrors = errors.map((error) => error.publicError);
  return writeEnvelope({ isOk: false, errors: publicErrors, message, status, props }, envelope);
}

/** Returns everything about each error, for `exposeInternals`. */
export function internalsOf({ errors }: FailureDecision, { trail }: ErrorContext): object[] {
  return errors.map(({ original: error }) => ({
    error: toJson(error),
    stack: isError(error) ? error.stack : undefined,
    trail,
  }));
}

function detailOf(error: unknown): string {
  return (Fault.is(error) ? error.detail : undefined) ?? messageOf(error);
}
