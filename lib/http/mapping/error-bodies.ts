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
import { definitionOf } from './phrases.js';
import type { Verdict } from './verdict.js';

/** The RFC 9457 problem for a failure. `message` is an Operation's, if the client may read it. */
export function problemOf(
  { status, gravest, errors }: Verdict,
  message: string | undefined,
  { instance, traceId }: ErrorContext,
): object {
  const shown = errors.filter(({ isShown }) => isShown).map(({ told }) => told);
  const details = new Set([message, ...shown.map(detailOf)].filter(Boolean));
  const { type, title } = definitionOf(status);
  return {
    type,
    title,
    status,
    detail: [...details].join('; ') || HIDDEN_DETAIL,
    instance,
    code: codeOf(gravest.told) ?? 'Unexpected',
    traceId,
    errors: shown.some((error) => ValidationError.is(error)) ? mergeFields(shown) : undefined,
    // A hidden error is told as a stand-in, which has no fields.
    ...publishedFieldsOf(gravest.told),
  };
}

/** Operation's envelope for a failure, with a stand-in for each hidden error. */
export function envelopeOf(
  { status, errors }: Verdict,
  message: string | undefined,
  { props }: OperationDetails,
  { envelope }: Profile,
): object {
  const told = errors.map((error) => error.told);
  return writeEnvelope({ isOk: false, errors: told, message, status, props }, envelope);
}

/** Everything about each error, for `exposeInternals`. */
export function internalsOf({ errors }: Verdict, { trail }: ErrorContext): object[] {
  return errors.map(({ error }) => ({
    error: toJson(error),
    stack: isError(error) ? error.stack : undefined,
    trail,
  }));
}

function detailOf(error: unknown): string {
  return (Fault.is(error) ? error.detail : undefined) ?? messageOf(error);
}
