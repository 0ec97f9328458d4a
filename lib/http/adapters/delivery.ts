import { isChunks, type Reply } from '../mapping/reply.js';

/** RFC 9110, section 8.6: a 204 has no length, and that of a 304 would describe another response. */
export function statesLength(status: number): boolean {
  return status !== 204 && status !== 304;
}

/** The bytes of a body that is whole already. */
export function bytesOf(body: string | Uint8Array | undefined): Uint8Array {
  return typeof body === 'object' ? body : new TextEncoder().encode(body);
}

/** Closes the stream of a reply whose body will not be sent. */
export function dropBody({ body }: Reply): void {
  if (isChunks(body)) body.close();
}

export function alreadySent({ status }: Reply): Error {
  return new Error(`The ${status} response was not sent: the headers had already gone out.`);
}

export function clientGone({ status }: Reply): Error {
  return new Error(`The ${status} response was not delivered: the client had gone away.`);
}

/** Cuts off an unfinished response, so that the client neither waits nor takes it for whole. */
export function abandon(response: { readonly writableEnded: boolean; destroy(): unknown }): void {
  if (!response.writableEnded) response.destroy();
}

/** The status that was set on Node's response, whose prototype has the default. */
export function statusSetOn(response: { readonly statusCode: number }): number | undefined {
  return response.statusCode !== 200 || Object.hasOwn(response, 'statusCode')
    ? response.statusCode
    : undefined;
}
