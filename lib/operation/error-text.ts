import { describe } from '../faults/internal.js';

/** What any error says to people: the text itself, its `message`, or else a description. */
export function messageOf(error: unknown): string {
  // Cast: any value but null and undefined can be asked for a property.
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof message === 'string' ? message : describe(error);
}
