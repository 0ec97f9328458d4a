// A client for each context of contexts.ts. Each runs a case, and returns the value or the error that arrived.
import { once } from 'node:events';
import { connect } from 'node:net';
import { io } from 'socket.io-client';

export interface Address {
  origin: string;
  port: number;
}

export type Caller = (app: Address, name: string) => Promise<{ value?: unknown; error?: unknown }>;

export const overHttp: Caller = async ({ origin }, name) => {
  const response = await fetch(`${origin}/http/${name}`);
  return { [response.ok ? 'value' : 'error']: (await response.json()) as unknown };
};

/** Sends packets of Nest's TCP transport, each a length, `#` and JSON, and reads the first reply. */
export async function sendPackets({ port }: Address, ...packets: object[]) {
  const socket = connect(port, '127.0.0.1');
  for (const packet of packets.map((one) => JSON.stringify(one)))
    socket.write(`${packet.length}#${packet}`);
  const received = String((await once(socket, 'data'))[0]);
  socket.destroy();
  const start = received.indexOf('#') + 1;
  const json = received.slice(start, start + parseInt(received));
  const { err, response } = JSON.parse(json) as { err?: unknown; response?: unknown };
  return err ? { error: err } : { value: response };
}

export const overTcp: Caller = (app, data) => sendPackets(app, { id: '1', pattern: 'run', data });

export const overSocket: Caller = ({ origin }, name) => {
  const socket = io(origin, { transports: ['websocket'], forceNew: true, reconnection: false });
  return new Promise<object>((resolve, reject) => {
    socket.on('connect_error', reject).on('disconnect', reject);
    socket.on('exception', (error: unknown) => {
      resolve({ error });
    });
    socket.emit('run', name, (value: unknown) => {
      resolve({ value });
    });
  }).finally(() => socket.close());
};

/** Returns the event that follows the one that opened the stream. */
export const overEvents: Caller = async ({ origin }, name) => {
  const text = await (await fetch(`${origin}/events/${name}`)).text();
  const [, event = ''] = text.split('data: open\n\n');
  const data = /^data: (.*)$/m.exec(event)?.[1];
  if (!event.includes('event: error')) return { value: /^id: (.*)$/m.exec(event)?.[1] };
  return { error: data?.startsWith('{') ? (JSON.parse(data) as unknown) : data };
};

export async function query({ origin }: Address, text: string) {
  const response = await fetch(`${origin}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: text }),
  });
  return (await response.json()) as {
    data: { user?: unknown; team?: { member?: unknown } };
    errors?: { extensions: { problem?: unknown } }[];
  };
}

const overGraphql =
  (queryOf: (name: string) => string): Caller =>
  async (app, name) => {
    const { data, errors } = await query(app, queryOf(name));
    if (errors) return { error: errors[0]?.extensions.problem ?? errors };
    return { value: data.user ?? data.team?.member };
  };

export const overQuery = overGraphql((name) => `{ user(name: "${name}") { id } }`);
export const overField = overGraphql((name) => `{ team { member(name: "${name}") { id } } }`);
