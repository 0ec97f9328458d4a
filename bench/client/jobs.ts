import type { Job } from '../harness/protocol.js';
import { authorization, type ContenderModule, type Order } from './contender.js';

const callsInFlight = 10;

/** Makes one contender's client. `argument` is its name and the server's port, with a colon between. */
export async function load(argument: string): Promise<Record<string, Job>> {
  const [name = '', port = ''] = argument.split(':');
  // A dynamic import is untyped.
  const { connect } = (await import(`./contenders/${name}.js`)) as ContenderModule;
  const { get, post } = connect({
    baseUrl: `http://127.0.0.1:${port}/v1`,
    headers: { authorization },
    timeout: 10_000,
  });
  // Pooled sockets would keep this process alive after its parent.
  process.once('disconnect', () => process.exit());

  return {
    get: repeat(get, 'id'),
    post: repeat((quantity) => post({ item: 'teapot', quantity }), 'quantity'),
  };
}

/** Numbers the calls, and counts the answers that bring their own call's number back. */
function repeat(call: (serial: number) => PromiseLike<Order | undefined>, echo: keyof Order): Job {
  return (size) => async () => {
    let sent = 0;
    let right = 0;
    const keepCalling = async (): Promise<void> => {
      while (sent < size) {
        const serial = ++sent;
        const order = await call(serial);
        if (order?.[echo] === serial && order.item === 'teapot') right++;
      }
    };
    await Promise.all(Array.from({ length: callsInFlight }, keepCalling));
    return right;
  };
}
