import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { Maybe, UnauthorizedError } from 'twotrack';

/** Digests have one length, which a comparison in constant time needs. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Makes a step that lets only requests with this bearer token go on. */
export function requireBearer(token: string) {
  const expected = digest(token);
  return ({ headers }: FastifyRequest) =>
    Maybe.from(headers.authorization?.match(/^Bearer +(\S+)$/i)?.[1])
      .okOr(() => new UnauthorizedError('A bearer token is required'))
      .ensure(
        (given) => timingSafeEqual(digest(given), expected),
        () => new UnauthorizedError('The token is not valid'),
      )
      // No later step needs the token, and no recording should show it.
      .map(() => undefined);
}
