// Prints how endless bodies of small pieces end, and whether the heap stayed near `maxBodyBytes`.
import { createClient, type ItemStream } from 'twotrack/client';

async function read(as: 'events' | 'lines' | 'text', piece: string, maxBodyBytes: number) {
  const heap = () => (gc!(), process.memoryUsage().heapUsed);
  const bytes = Buffer.from(piece);
  let [sent, growth] = [0, 0];
  let before: number | undefined;
  const body = new ReadableStream({
    pull(controller) {
      sent += bytes.length;
      before ??= heap();
      if (!growth && sent > maxBodyBytes * 0.9) growth = heap() - before;
      controller.enqueue(bytes.subarray());
    },
  });
  const response = new Response(body);
  const api = createClient({ maxBodyBytes, fetch: () => Promise.resolve(response) });
  const { value, error } = await api.get('http://127.0.0.1', { as });
  let code = error?.code;
  if (!error) {
    for await (const item of value as unknown as ItemStream<unknown>) {
      code = item.error?.code;
      break;
    }
  }
  // The megabyte is for the code that is compiled on the way.
  return [code, growth < maxBodyBytes + 2 ** 20];
}

console.log(
  JSON.stringify({
    event: await read('events', 'data:ab\n'.repeat(1000), 2 ** 21),
    line: await read('lines', '1', 2 ** 16),
    body: await read('text', '1', 2 ** 16),
  }),
);
