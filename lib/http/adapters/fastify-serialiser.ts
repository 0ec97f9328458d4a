// Fastify gives a serialiser's failure to the app's error handler, which by default sends its
// message. To make a clean 500 of it, we stand in for the reply's serialiser and call the real one.
import { isRecord } from '../../support/is-record.js';

export type Serialiser = (payload: unknown) => unknown;

/** What serialising uses of a Fastify reply. */
export interface SerialisingReply {
  readonly statusCode: number;
  readonly request: object;
  getHeader(name: string): unknown;
  serializer(serialiser: Serialiser | null): unknown;
  serialize(payload: unknown): unknown;
  getSerializationFunction(status: string): unknown;
}

/** The key under which `serializer` stores its argument. Fastify has no getter for it. */
let serialiserKey: PropertyKey | undefined;

/** The serialiser that a hook or the handler has set on this reply. */
export function serialiserOf(reply: SerialisingReply): Serialiser | null {
  if (serialiserKey === undefined || !(serialiserKey in reply)) {
    const probe = {};
    reply.serializer.call(probe, null);
    [serialiserKey = ''] = Reflect.ownKeys(probe);
  }
  // Cast: only `serializer` writes there.
  return (Reflect.get(reply, serialiserKey) ?? null) as Serialiser | null;
}

/** Has the next payload written by `write`, and any later one, such as an error handler's, as before. */
export function serialiseOnce(
  reply: SerialisingReply,
  write: (payload: unknown, own: Serialiser | null) => unknown,
): void {
  const own = serialiserOf(reply);
  reply.serializer((payload) => {
    reply.serializer(own);
    return write(payload, own);
  });
}

/** Whether `setReplySerializer` applies to the route, which goes before any schema. It has no getter either. */
function hasAppSerialiser({ request }: SerialisingReply): boolean {
  const route = underSymbol(request, 'fastify.context');
  return isRecord(route) && Boolean(underSymbol(route, 'fastify.replySerializerDefault'));
}

function underSymbol(object: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(object).find((one) => one.description === description);
  return key && Reflect.get(object, key);
}

/** Serialises as `send` would. `reply.serialize` alone passes over a schema that is given per media type. */
export function serialise(reply: SerialisingReply, payload: unknown): unknown {
  const status = String(reply.statusCode);
  const schema =
    reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status.charAt(0)}xx`) ??
    reply.getSerializationFunction('default');
  if (!isRecord(schema) || hasAppSerialiser(reply)) return reply.serialize(payload);

  const [mediaType = ''] = String(reply.getHeader('content-type')).split(';');
  const write = schema[mediaType.trim().toLowerCase()] ?? schema['*/*'];
  // Cast: Fastify has compiled each schema to a function.
  return (write ? (write as Serialiser) : JSON.stringify)(payload);
}
