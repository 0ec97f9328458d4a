// Fastify refuses some requests before any route runs. These handlers answer those as problems too.
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Fault, NotFoundError, Result } from 'twotrack';
import { send } from 'twotrack/http';

/** Malformed JSON, an unknown media type, a body that is too large, and the like. */
class RequestRefused extends Fault.define('RequestRefused') {
  constructor(
    message: string,
    override readonly httpStatus: number,
  ) {
    super(message);
  }
}

export function sendError(
  error: FastifyError,
  _request: FastifyRequest,
  reply: FastifyReply,
): void {
  const { message, statusCode = 500 } = error;
  const fault = statusCode < 500 ? new RequestRefused(message, statusCode) : error;
  void send(reply, Result.err(fault));
}

export function sendNotFound(_request: FastifyRequest, reply: FastifyReply): void {
  void send(reply, Result.err(new NotFoundError('There is no such route')));
}
