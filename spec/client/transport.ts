import { createClient as create } from 'twotrack/client';
import { undiciTransport } from 'twotrack/undici';

/** The client suite in spec/undici sets this, and runs the specs of this folder again. */
export const isOnUndici = process.env.CLIENT_TRANSPORT === 'undici';

/** Makes a client on the transport under test. */
export const createClient = ((options = {}) =>
  create({ transport: isOnUndici ? undiciTransport() : undefined, ...options })) as typeof create;
