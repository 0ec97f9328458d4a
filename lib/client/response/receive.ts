import type { AnyResult } from '../../core/index.js';
import { err, ok } from '../../core/internal.js';
import { describe } from '../../faults/internal.js';
import { validateAsync, type StandardSchema } from '../../parse/index.js';
import { ignore } from '../../support/ignore.js';
import { isRecord } from '../../support/is-record.js';
import { guarded, type Attempt } from '../attempt.js';
import { DecodeError } from '../errors/decode-error.js';
import { ResponseError, type Problem } from '../errors/response-error.js';
import type { Answer } from '../exchange.js';
import type { Decoder, Decoding } from '../options.js';
import { titleOf } from '../request/title.js';
import { decode, decodeText } from './decode.js';
import { readBody, streamBody } from './read-body.js';

/** Turns a response into a call's answer, and leaves its body read, cancelled or with the caller. */
export async function receive(response: Response, attempt: Attempt): Promise<Answer> {
  const { status, headers, ok: isSuccess } = response;
  const { as = 'json', schema, decodeError = 'json', errorSchema } = attempt.options;
  if (isSuccess && as === 'stream')
    return ok({ status, headers, body: streamBody(response, attempt) });
  if (isSuccess && as === 'none') {
    response.body?.cancel().catch(ignore);
    return ok({ status, headers, body: undefined });
  }

  const bytes = await readBody(response, attempt);
  const read = async (decoding: Decoding | Decoder, check?: StandardSchema): Promise<AnyResult> => {
    if (!bytes) return err(new RangeError('The body is over maxBodyBytes'));
    const decoded = await decode(bytes, response, decoding, attempt.client.json);
    return check && decoded.isOk
      ? guarded(attempt, () => validateAsync(check, decoded.value))
      : decoded;
  };

  const body = await (isSuccess ? read(as, schema) : read(decodeError, errorSchema));
  if (isSuccess && body.isOk) return ok({ status, headers, body: body.value });

  const message = `${titleOf(attempt.request)} answered ${status}`;
  const kept = {
    status,
    headers: withoutCookies(headers),
    text: bytes ? decodeText(bytes, response) : '',
  };
  if (isSuccess)
    return err(
      new DecodeError(`${message}: ${describe(body.error)}`, { ...kept, cause: body.error }),
    );

  const isProblem = /^application\/problem\+json/i.test(headers.get('content-type') ?? '');
  const problem = isProblem ? problemOf((await read('json')).value) : undefined;
  return err(new ResponseError(message, { ...kept, body: body.value, problem, cause: body.error }));
}

function withoutCookies(headers: Headers): Headers {
  const copy = new Headers(headers);
  copy.delete('set-cookie');
  return copy;
}

/** RFC 9457, section 3.1: a member of the wrong type is ignored. */
function problemOf(json: unknown): Problem | undefined {
  if (!isRecord(json)) return undefined;
  const isWellTyped = ([name, value]: [string, unknown]): boolean =>
    name === 'status'
      ? typeof value === 'number'
      : typeof value === 'string' || !['type', 'title', 'detail', 'instance'].includes(name);
  return Object.fromEntries(Object.entries(json).filter(isWellTyped));
}
