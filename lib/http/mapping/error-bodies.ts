import { Fault, ValidationError } from '../../faults/index.js';
import { codeOf, toJson } from '../../faults/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { mergeFields, messageOf, writeEnvelope } from '../../operation/internal.js';
import { isError } from '../../support/is-error.js';
import type { ErrorContext } from '../options.js';
import { definitionOf } from './statuses.js';
import type { Judged, Verdict } from './verdict.js';

const HIDDEN = 'The request could not be completed.';

/** The RFC 9457 problem for a failure. `message` is an Operation's, if the client may read it. */
export function problemOf(
  { status, gravest, errors }: Verdict,
  message: string | undefined,
  { instance, traceId }: ErrorContext,
): object {
  const shown = errors.filter(({ isShown }) => isShown).map(({ error }) => error);
  const details = new Set([message, ...shown.map(detailOf)].filter(Boolean));
  const { type, title } = definitionOf(status);
  return {
    type,
    title,
    status,
    detail: [...details].join('; ') || HIDDEN,
    instance,
    code: publicCodeOf(gravest),
    traceId,
    errors: shown.some((error) => ValidationError.is(error)) ? mergeFields(shown) : undefined,
  };
}

/** Operation's envelope for a failure, with a stand-in for each hidden error. */
export function envelopeOf(
  { status, errors }: Verdict,
  message: string | undefined,
  { props }: Partial<OperationDetails>,
): object {
  return writeEnvelope({
    isOk: false,
    errors: errors.map((one) =>
      one.isShown ? one.error : { code: publicCodeOf(one), message: HIDDEN },
    ),
    // The envelope's default of "BadRequest" would blame the client.
    message:
      message ?? (status >= 500 ? definitionOf(status).title.replaceAll(' ', '') : undefined),
    props,
  });
}

/** Everything about each error, for `exposeInternals`. */
export function internalsOf({ errors }: Verdict): object[] {
  return errors.map(({ error }) => ({
    error: toJson(error),
    stack: isError(error) ? error.stack : undefined,
  }));
}

function detailOf(error: unknown): string {
  return (Fault.is(error) ? error.detail : undefined) ?? messageOf(error);
}

/** A fault's code is public. Of anything else that is hidden, the code may be the secret. */
function publicCodeOf({ error, isShown }: Judged): string | number {
  return (isShown || Fault.is(error) ? codeOf(error) : undefined) ?? 'Unexpected';
}
