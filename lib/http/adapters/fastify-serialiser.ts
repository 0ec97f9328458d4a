// Fastify passes a serialiser's error to the app's error handler, which by default sends its
// message. To send a clean 500 instead, we replace the reply's serialiser and call the real one.
import { isRecord } from '../../support/is-record.js';

export type Serialiser = (payload: unknown) => unknown;

/** The members of a Fastify reply that serialising uses. */
export interface SerialisingReply {
  readonly statusCode: number;
  readonly request: object;
  getHeader(name: string): number | string | string[] | undefined;
  serializer(serialiser: Serialiser | null): unknown;
  serialize(payload: unknown): unknown;
  getSerializationFunction(status: string): unknown;
}

/** The key under which `serializer` stores its argument. Fastify has no getter for it. */
let serialiserKey: PropertyKey | undefined;

/** Returns the serialiser that a hook or the handler has set on this reply. */
export function serialiserOf(reply: SerialisingReply): Serialiser | null {
  if (serialiserKey === undefined || !(serialiserKey in reply)) {
    const probe = {};
    reply.serializer.call(probe, null);
    [serialiserKey = ''] = Reflect.ownKeys(probe);
  }
  // Cast: only `serializer` writes there.
  return (reply as unknown as Record<PropertyKey, Serialiser | null>)[serialiserKey] ?? null;
}

/** Serialises only the next payload with `write`. A later one, such as an error handler's, is unaffected. */
export function serialiseOnce(
  reply: SerialisingReply,
  write: (payload: unknown, custom: Serialiser | null) => unknown,
): void {
  const custom = serialiserOf(reply);
  reply.serializer((payload) => {
    reply.serializer(custom);
    return write(payload, custom);
  });
}

/** Whether `setReplySerializer`, which overrides any schema, applies to the route. It has no getter. */
function hasAppSerialiser({ request }: SerialisingReply): boolean {
  const route = readSymbol(request, 'fastify.context');
  return isRecord(route) && Boolean(readSymbol(route, 'fastify.replySerializerDefault'));
}

/** Reads one of Fastify's private members, whose keys are symbols. */
export function readSymbol(object: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(object).find((one) => one.description === description);
  return key && Reflect.get(object, key);
}

/** Serialises as `send` would. `reply.serialize` alone ignores a schema that is given per media type. */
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
