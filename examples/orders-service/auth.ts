import { createHash, timingSafeEqual } from 'node:crypto';
import { Maybe, UnauthorizedError } from 'twotrack';

/** Digests have one length, which a comparison in constant time needs. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Checks that an `Authorization` header holds the bearer token. */
export const checkBearer = (header: string | undefined, token: string) =>
  Maybe.from(header?.match(/^Bearer +(\S+)$/i)?.[1])
    .okOr(() => new UnauthorizedError('A bearer token is required'))
    .ensure(
      (given) => timingSafeEqual(digest(given), digest(token)),
      () => new UnauthorizedError('The token is not valid'),
    );
