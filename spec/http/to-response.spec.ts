import { expect, test } from '@jest/globals';
import { AsyncResult, NotFoundError, Result } from 'twotrack';
import { createResponder, toResponse } from 'twotrack/http';

test('sync input gives a Response, and async input a native promise of one', async () => {
  const later = toResponse(AsyncResult.ok(2));

  expect(await toResponse(Result.ok(1)).json()).toBe(1);
  expect(later).toBeInstanceOf(Promise);
  expect(await (await later).json()).toBe(2);
});

test('the request gives a problem its instance, and HEAD only the length of the body', async () => {
  const answer = (method: string) =>
    toResponse(Result.err(new NotFoundError()), {
      request: new Request('http://localhost/a?b', { method }),
    });
  const body = await answer('GET').text();

  expect(JSON.parse(body)).toMatchObject({ status: 404, instance: '/a' });
  expect(answer('HEAD').body).toBeNull();
  expect(answer('HEAD').headers.get('content-length')).toBe(String(body.length));
});

test('each responder keeps its own profile', () => {
  const [first, second] = [402, 410].map((status) =>
    createResponder({ mappers: [() => ({ status })] }),
  );
  const failure = Result.err('refused');

  expect(first!.toResponse(failure).status).toBe(402);
  expect(second!.toResponse(failure).status).toBe(410);
  expect(toResponse(failure).status).toBe(400);
});
