// One short suite for every runtime. `origin` is the echo server of runtimes.spec.ts.
import { AsyncResult, NotFoundError, Result, UnexpectedError } from 'twotrack';
import { createClient } from 'twotrack/client';
import { startRecording } from 'twotrack/debug';
import { toPlain, toResponse } from 'twotrack/http';
import { fromPlain, parseJson, parseResult } from 'twotrack/parse';
import { retry, timeout } from 'twotrack/resilience';

const half = (whole: number) => Result.okIf(whole % 2 === 0, whole / 2, new NotFoundError('odd'));

export async function runSuite(origin: string) {
  const api = createClient({ baseUrl: origin });
  const uploaded = async (body: string | ReadableStream<Uint8Array>) => {
    let loaded = 0;
    const onUploadProgress = (progress: { loaded: number }) => (loaded = progress.loaded);
    return [await api.post('/', { body, onUploadProgress }).unwrap(), loaded];
  };
  const problem = toResponse(half(1));

  const recorder = startRecording();
  await AsyncResult.ok(2).trace('halving').andThen(half).andThen(half);
  recorder.stop();

  return {
    generator: await AsyncResult.gen(function* () {
      return yield* half(yield* AsyncResult.ok(8));
    }).unwrap(),
    traverse: await AsyncResult.traverse([2, 4], half, { concurrency: 1 }).unwrap(),
    stack: new UnexpectedError('boom').stack
      .split('\n', 2)
      .map((line) => line.trim().replace(/^at .*/, 'at')),
    json: parseJson('{').error?.code,
    stored: parseResult(JSON.stringify(half(1))).error instanceof NotFoundError,
    plain: fromPlain(toPlain(half(1)), { faults: [NotFoundError] }).error?.message,
    problem: [problem.status, problem.headers.get('content-type')],
    content: await toResponse(Result.ok(new Blob(['abc']))).text(),
    retry: await retry(({ attempt }) => half(attempt), { baseDelay: 1 }).unwrap(),
    timeout: (await timeout(() => new Promise<never>(() => undefined), 5)).error?.code,
    posted: await api.post('/', { json: [1] }).unwrap(),
    redirected: await api.get('/moved').unwrap(),
    refused: (await api.get('/missing')).error?.code,
    uploadedText: await uploaded('hello'),
    uploadedStream: await uploaded(new Blob(['hello']).stream()),
    flows: recorder.flows.map(({ name, status, steps }) => [name, status, steps.length]),
  };
}
