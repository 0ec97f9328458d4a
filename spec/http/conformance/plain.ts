// The oracle: how one sends a value on each framework without twotrack.
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type express from 'express';
import type { FastifyReply } from 'fastify';
import type { Context } from 'hono';
import { isFastify4 } from './versions.js';

const isStream = (value: unknown): value is Readable | ReadableStream =>
  value instanceof Readable || value instanceof ReadableStream;

/** What `Response` takes for a value that is no JSON. */
function bodyOf(value: unknown) {
  if (value instanceof Readable) return Readable.toWeb(value) as ReadableStream;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  const isBody = value instanceof ReadableStream || value instanceof Blob;
  return isBody || typeof value === 'string' ? value : undefined;
}

export async function sendOnNode(response: ServerResponse, value: unknown): Promise<void> {
  if (value instanceof Response) {
    response.statusCode = value.status;
    for (const [name, text] of value.headers) response.appendHeader(name, text);
    return sendOnNode(response, value.body ?? '');
  }
  if (value instanceof Blob) {
    response.setHeader('content-type', value.type).setHeader('content-length', value.size);
    return sendOnNode(response, value.stream());
  }
  // `pipeline` has cut the response by the time that it rejects.
  if (isStream(value)) await pipeline(value, response).catch(() => undefined);
  else response.end(bodyOf(value) ?? JSON.stringify(value));
}

export async function sendOnExpress(response: express.Response, value: unknown) {
  if (value instanceof Response || value instanceof Blob || isStream(value))
    await sendOnNode(response, value);
  else response.send(value instanceof ArrayBuffer ? Buffer.from(value) : value);
}

export function sendOnFastify(reply: FastifyReply, value: unknown) {
  // Fastify 4.26 never finishes a Response that has no body.
  if (isFastify4 && value instanceof Response && !value.body)
    return reply.code(value.status).headers(Object.fromEntries(value.headers)).send();
  if (value instanceof Blob) return reply.type(value.type).send(value.stream());
  return reply.send(value instanceof ArrayBuffer ? Buffer.from(value) : value);
}

export function sendOnHono(context: Context, value: unknown): Response {
  if (value instanceof Response) return value;
  if (value instanceof Blob)
    return context.body(value.stream(), 200, { 'content-type': value.type });
  const body = bodyOf(value) as ReadableStream | string | undefined;
  return body === undefined ? context.json(value) : context.body(body);
}

export function sendOnFetch(value: unknown): Response {
  if (value instanceof Response) return value;
  const body = bodyOf(value);
  return body === undefined ? Response.json(value) : new Response(body);
}
