// Outside Jest, since Node's `fetch` does not know an error from Jest's realm, and drops its code.
import { createClient, ResponseError } from 'twotrack/client';
import { undiciTransport } from 'twotrack/undici';
import { Agent, interceptors } from 'undici';
import { listen, reply } from '../loopback.js';

const agent = new Agent();
const cases = [
  {
    dispatcher: agent.compose(interceptors.responseError()),
    responder: reply(404, '{"missing":"tea"}', { 'content-type': 'application/json', etag: 'one' }),
  },
  {
    dispatcher: agent.compose(interceptors.retry({ maxRetries: 1, minTimeout: 1 })),
    responder: reply(503, '', { etag: 'two' }),
  },
];
const outcomes = { undici: [] as unknown[], fetch: [] as unknown[] };
for (const { dispatcher, responder } of cases) {
  const { url, close } = await listen(responder);
  const outcomeOn = async (options: object) => {
    const { error } = await createClient(options).get(url);
    if (!ResponseError.is(error)) return error?.message;
    return [error.code, error.status, error.body, error.headers.get('etag')];
  };
  outcomes.undici.push(await outcomeOn({ transport: undiciTransport(dispatcher) }));
  outcomes.fetch.push(await outcomeOn({ init: { dispatcher } }));
  close();
}
console.log(JSON.stringify(outcomes));
await agent.close();
