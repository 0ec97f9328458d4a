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

/** Returns an error's own status, before any mapper. */
export function statusOf(error: unknown): number {
  return (Fault.is(error) ? error.httpStatus : undefined) ?? statusOfCategory(categoryOf(error));
}

export function statusOfCategory(category: string): number {
  return BY_CATEGORY[category] ?? 500;
}

/** The most severe status comes first: it must be resolved before the later ones matter. */
const BY_SEVERITY = [500, '5xx', 401, 403, 429, 404, 409, '4xx', 400, '3xx', '2xx'];

/** Whether one status should decide a response rather than another. */
export function isMoreSevere(status: number, other: number): boolean {
  return rankOf(status) < rankOf(other);
}

function rankOf(status: number): number {
  const rank = BY_SEVERITY.indexOf(status);
  return rank >= 0 ? rank : BY_SEVERITY.indexOf(`${Math.floor(status / 100)}xx`);
}
