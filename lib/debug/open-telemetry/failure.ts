import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { isError } from '../../support/is-error.js';
import { cut } from '../snapshot/cut.js';
import type { Redaction } from '../snapshot/redaction.js';
import { isProxy, lineageOf, read, readInherited } from '../snapshot/reflection.js';
import { shapeOf } from '../snapshot/shape.js';
import type { StepEnd } from '../flows/observer.js';

/** What a span tells of an error. */
export interface Failure {
  readonly type: string;
  readonly message: string | undefined;
  /** The attributes of an `exception` event, for a throw or for the exception behind an error. */
  readonly exception: Readonly<Record<string, string>> | undefined;
}

type Head = Partial<Record<'code' | 'name' | 'message' | 'cause', unknown>>;

/** The conventions' `error.type` for an error that has none. */
const OTHER = '_OTHER';

const [MAX_MESSAGE_LENGTH, MAX_STACK_LENGTH, MAX_ERRORS] = [1000, 8000, 10];

export function failureOf({ track, payload }: StepEnd, redaction: Redaction): Failure | undefined {
  if (track !== 'err' && track !== 'threw') return undefined;
  const isList =
    typeof payload === 'object' && payload !== null && !isProxy(payload) && Array.isArray(payload);
  const errors = isList
    ? Array.from({ length: Math.min(payload.length, MAX_ERRORS) }, (_, index) =>
        read(payload, index),
      )
    : [payload];
  const heads = errors.map(headOf);
  const [{ code, name, cause } = {}] = heads;
  // `try` and its kin hold what was thrown as the cause.
  const thrown = track === 'threw' ? payload : code === 'Unexpected' ? cause : undefined;
  const messages = heads.map((head) =>
    textsIn(head.message, head.code === 'Unexpected' ? headOf(head.cause).message : undefined).join(
      ': ',
    ),
  );
  const safe = (text: string, length: number): string => cut(text, length, redaction.inText);
  return {
    type: textsIn(code, name)[0] ?? OTHER,
    message: safe(messages.filter(Boolean).join('; '), MAX_MESSAGE_LENGTH) || undefined,
    exception: thrown === undefined ? undefined : exceptionOf(thrown, safe),
  };
}

function exceptionOf(
  thrown: unknown,
  safe: (text: string, length: number) => string,
): Record<string, string> {
  const { code, name, message } = headOf(thrown);
  const isReadable =
    typeof thrown === 'object' && thrown !== null && !isProxy(thrown) && isError(thrown);
  const stack = isReadable ? tryInternal(() => thrown.stack, ignore).value : undefined;
  return {
    'exception.type': textsIn(name, code)[0] ?? OTHER,
    ...(typeof message === 'string' && { 'exception.message': safe(message, MAX_MESSAGE_LENGTH) }),
    ...(typeof stack === 'string' && { 'exception.stacktrace': safe(stack, MAX_STACK_LENGTH) }),
  };
}

function textsIn(...values: unknown[]): string[] {
  return values.filter((value) => typeof value === 'string');
}

/** Reads an error as a snapshot does, without running its owner's code. */
function headOf(error: unknown): Head {
  // Backends group by `error.type`, so a sentence is not one.
  if (typeof error === 'string')
    return { code: /^[\w.-]{1,64}$/.test(error) ? error : undefined, message: error };
  if (typeof error !== 'object' || error === null || isProxy(error)) return {};
  try {
    const shape = shapeOf(error);
    if (shape.form === 'error') return { ...shape.head, cause: shape.cause };
    const lineage = lineageOf(error);
    return { code: readInherited(lineage, 'code'), message: readInherited(lineage, 'message') };
  } catch {
    // Where proxies cannot be told, this is one that refuses to be read.
    return {};
  }
}
