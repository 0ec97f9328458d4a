import { Fault, type FaultCategory } from '../../faults/index.js';
import { categoryOf } from '../../faults/internal.js';

const BY_CATEGORY: Readonly<Partial<Record<string, number>>> = {
  general: 400,
  validation: 400,
  unauthorized: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  businessRule: 422,
  rateLimit: 429,
  internal: 500,
  upstream: 502,
  unavailable: 503,
  aborted: 503,
  timeout: 504,
} satisfies Record<FaultCategory, number>;

/** The status that an error has by itself. */
export function statusOf(error: unknown): number {
  return (Fault.is(error) ? error.httpStatus : undefined) ?? statusOfCategory(categoryOf(error));
}

export function statusOfCategory(category: string): number {
  return BY_CATEGORY[category] ?? 500;
}

/** Gravest first: what the client must put right before anything else matters. */
const GRAVEST_FIRST = [500, '5xx', 401, 403, 429, 404, 409, '4xx', 400, '3xx', '2xx'];

/** Whether one status should decide a response rather than another. */
export function isGraver(status: number, other: number): boolean {
  return rankOf(status) < rankOf(other);
}

function rankOf(status: number): number {
  const rank = GRAVEST_FIRST.indexOf(status);
  return rank >= 0 ? rank : GRAVEST_FIRST.indexOf(`${Math.floor(status / 100)}xx`);
}
