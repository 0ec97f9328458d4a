import { Fault, type FaultCategory } from '../../faults/index.js';
import { categoryOf } from '../../faults/internal.js';
import { usesEnvelope, type Profile } from '../options.js';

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

/** Returns an error's own status, before any mapper. An `httpStatus` below 400 is ignored. */
export function statusOf(error: unknown): number {
  const status = Fault.is(error) ? error.httpStatus : undefined;
  return status === undefined || status < 400 ? statusOfCategory(categoryOf(error)) : status;
}

/** Returns `status` if a failure may be sent with it: from 400 on, or a 200 in the envelope format. */
export function failureStatus(status: number | undefined, profile: Profile): number | undefined {
  if (status === 200 && usesEnvelope(profile)) return status;
  return status === undefined || status < 400 ? undefined : status;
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
