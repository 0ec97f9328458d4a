// Finds out how a listed fault is sent, by passing a sample of it through the real mapping.
import { ValidationError } from '../../faults/index.js';
import { codeOf, messageOf, schemaOf } from '../../faults/internal.js';
import { isRecord } from '../../support/is-record.js';
import { kindOf } from '../../support/kind.js';
import { propertyOf } from '../../support/property.js';
import type { StandardSchema } from '../../support/standard-schema.js';
import { decideFailure } from '../mapping/decision.js';
import { Exchange } from '../mapping/exchange.js';
import { failureReply } from '../mapping/failure.js';
import { parsedBodyOf } from '../mapping/reply.js';
import { NO_DETAILS } from '../mapping/respond.js';
import type { ResponseOptions } from '../options.js';

/** How one error is sent. */
export interface SentError {
  readonly status: number;
  /** The code in the problem, or else the error's own. */
  readonly code: string | number;
  /** The body's media type, if there is a body. */
  readonly mediaType: string | undefined;
  /** Whether the problem has the `errors` of a `ValidationError`. */
  readonly hasErrors: boolean;
  /** The schema of the fields, unless there is none or they are hidden. */
  readonly fields: StandardSchema | undefined;
}

/** Returns an error that an entry of `faults` stands for. A class's constructor is not called. */
export function sampleOf(listed: unknown): unknown {
  if (typeof listed === 'string' || typeof listed === 'number') return listed;
  const prototype = propertyOf(listed, 'prototype');
  const code = propertyOf(listed, 'code');
  if (!isRecord(prototype) || kindOf(prototype) !== 'Fault' || code === undefined)
    throw new TypeError('Expected each entry of faults to be a fault class, a string or a number');
  if (prototype.name === 'SagaError') {
    throw new TypeError(
      "Cannot document SagaError, whose status depends on the step. Run the saga with flatten: true, and list the steps' faults.",
    );
  }
  const category = propertyOf(listed, 'category');
  // Cast: the new object has the prototype's type.
  const sample = Object.create(prototype) as object;
  Object.assign(sample, { code, category, message: code });
  return ValidationError.is(sample) ? Object.assign(sample, { issues: [] }) : sample;
}

/** Returns how an error is sent under these options. Nothing is reported to `onError`. */
export function sendSample(error: unknown, options: ResponseOptions<never>): SentError {
  const exchange = new Exchange(options, undefined);
  const context = exchange.createContext();
  try {
    const decision = decideFailure([error], undefined, options, context);
    const reply = failureReply(decision, NO_DETAILS, exchange, context);
    const body = parsedBodyOf(reply);
    const { publicError, isExposed } = decision.primary;
    return {
      status: reply.status,
      code: codeOf(body) ?? codeOf(publicError) ?? 'Unexpected',
      mediaType: reply.headers['content-type']?.toString().split(';')[0],
      hasErrors: isExposed && ValidationError.is(publicError),
      fields: isExposed ? schemaOf(propertyOf(publicError, 'constructor')) : undefined,
    };
  } catch (cause) {
    throw new TypeError(
      `Cannot document ${String(codeOf(error))}: a mapper or onFailure failed for a sample of it, which has no fields. ${messageOf(cause)}`,
      { cause },
    );
  }
}
