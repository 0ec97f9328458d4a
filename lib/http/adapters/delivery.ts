import type { Reply } from '../mapping/reply.js';

const encoder = new TextEncoder();

/** Whether a header adds to what earlier middleware has set, instead of replacing it. */
export function accumulates(name: string): boolean {
  return name === 'set-cookie' || name === 'vary';
}

/** The values of a header that accumulates, those of earlier middleware first. */
export function joined(
  earlier: number | string | readonly string[] | undefined,
  added: string | string[],
): string | string[] {
  return earlier === undefined ? added : [earlier, added].flat().map(String);
}

export function bytesOf(body: Reply['body']): Uint8Array {
  return typeof body === 'object' ? body : encoder.encode(body);
}

/** RFC 9110, section 8.6: a 204 has no length, and that of a 304 would describe another response. */
export function statesLength(status: number): boolean {
  return status !== 204 && status !== 304;
}

export function alreadySent({ status }: Reply): Error {
  return new Error(`The ${status} response was not sent: the headers had already gone out.`);
}

export function clientGone({ status }: Reply): Error {
  return new Error(`The ${status} response was not delivered: the client had gone away.`);
}
