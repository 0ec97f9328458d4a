import { afterEach } from '@jest/globals';
import { listen, type Responder } from './loopback.js';
import { createClient } from './transport.js';

const running: (() => void)[] = [];
afterEach(() => {
  for (const close of running.splice(0)) close();
});

/** A server for this test, and a client of it. */
export async function serve(...responders: Responder[]) {
  const { url, seen, close } = await listen(...responders);
  running.push(close);
  return { url, seen, api: createClient({ baseUrl: url }) };
}

/** A one-shot body. */
export const streamOf = (text: string) => new Blob([text]).stream();
