import { createClient as create } from 'twotrack/client';
import { undiciTransport } from 'twotrack/undici';

/** The client suite in spec/undici sets this, and runs the specs of this folder again. */
export const isOnUndici = process.env.CLIENT_TRANSPORT === 'undici';

/** The package under test. `npm run test:undici-6` changes it. */
export const UNDICI = process.env.UNDICI ?? 'undici';

// Cast: the specs use only what both versions have.
const { Agent } = (isOnUndici ? await import(UNDICI) : {}) as Partial<typeof import('undici')>;
const dispatcher = Agent && new Agent();

/** Makes a client on the transport under test. */
export const createClient = ((options = {}) =>
  create({
    transport: isOnUndici ? undiciTransport(dispatcher) : undefined,
    ...options,
  })) as typeof create;
