import { cut } from '../snapshot/cut.js';
import type { Redaction } from '../snapshot/redaction.js';
import { isProxy, lineageOf, readInherited } from '../snapshot/reflection.js';
import { shapeOf } from '../snapshot/shape.js';
import type { StepEnd } from '../tracing/observer.js';

/** What a span tells of an error. */
export interface Failure {
  readonly type: string;
  readonly message: string | undefined;
}

type Head = Partial<Record<'code' | 'name' | 'message', unknown>>;

/** The conventions' `error.type` for an error that has none. */
const OTHER = '_OTHER';

const MAX_MESSAGE_LENGTH = 1000;

export function failureOf({ track, payload }: StepEnd, redaction: Redaction): Failure | undefined {
  if (track !== 'err' && track !== 'threw') return undefined;
  const { code, name, message } = headOf(payload);
  return {
    type: [code, name].find((text) => typeof text === 'string') ?? OTHER,
    message:
      typeof message === 'string' ? cut(message, MAX_MESSAGE_LENGTH, redaction.inText) : undefined,
  };
}

/** Reads an error as a snapshot does, without running its owner's code. */
function headOf(error: unknown): Head {
  // Backends group by `error.type`, so a sentence is not one.
  if (typeof error === 'string')
    return { code: /^[\w.-]{1,64}$/.test(error) ? error : undefined, message: error };
  if (typeof error !== 'object' || error === null || isProxy(error)) return {};
  try {
    const shape = shapeOf(error);
    if (shape.form === 'error') return shape.head;
    const lineage = lineageOf(error);
    return { code: readInherited(lineage, 'code'), message: readInherited(lineage, 'message') };
  } catch {
    // Where proxies cannot be told, this is one that refuses to be read.
    return {};
  }
}
