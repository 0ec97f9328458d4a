import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { removeFolder } from '../../spec/support/folders.js';
import { repository, run } from '../../spec/support/run.js';
import { stackProject } from '../project.js';
import { compileApp, serveApp } from './serve.js';

const folder = await stackProject('commonjs');
afterAll(() => removeFolder(folder));
beforeAll(() => compileApp(folder, ['app.ts']));

describe.each(['express', 'fastify'])('Nest on %s', (platform) => {
  const printed = serveApp(folder, ['app.js', platform]);
  let origin: string;
  beforeAll(() => {
    origin = printed();
  });

  test.each([
    ['GET /sync/7', 200, '{"name":"Ada"}'],
    ['GET /async/7', 200, '{"name":"Ada"}'],
    ['GET /observed/7', 200, '{"name":"Ada"}'],
    ['GET /wrapped/7', 200, '{"data":"Ada"}'],
    ['GET /direct', 200, '{"isErr":true}'],
    ['POST /created', 201, '{"id":1}'],
    ['POST /accepted', 202, '{"id":1}'],
    ['GET /plain', 200, '{"error":"data"}'],
    ['GET /maybe', 200, '{"id":1}'],
    ['GET /file', 200, 'abc'],
    ['GET /inside', 200, expect.not.stringContaining('secret')],
    ['GET /nested', 500, '{"statusCode":500,"message":"Internal server error"}'],
    ['GET /own', 404, '{"message":"Its own","error":"Not Found","statusCode":404}'],
  ])('%s is left to Nest, which answers %d', async (route, status, text) => {
    const [method = '', path = ''] = route.split(' ');
    const response = await fetch(origin + path, { method });
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test.each([
    ['/sync/8', 404, { code: 'NotFound', detail: 'No user' }],
    ['/async/8', 404, { code: 'NotFound' }],
    ['/observed/8', 404, { code: 'NotFound' }],
    ['/wrapped/8', 404, { code: 'NotFound' }],
    ['/operation', 400, { errors: { name: ['is required'] } }],
    ['/own-err', 404, { detail: 'Its own' }],
    ['/caught/own', 404, { detail: 'Its own' }],
    ['/caught/err', 404, { code: 'NotFound', detail: 'No user' }],
    ['/guarded', 403, { code: 'Forbidden', detail: 'Keep out' }],
    ['/piped/x', 400, { code: 'Validation' }],
  ])('%s is a problem under %d', async (path, status, members) => {
    const response = await fetch(origin + path);
    const text = await response.text();

    expect(response.status).toBe(status);
    expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(JSON.parse(text)).toMatchObject({ status, instance: path, ...members });
    expect(text).not.toContain('secret');
  });

  test("a failure has its own headers, and not the success's", async () => {
    const [limited, broken] = [await fetch(`${origin}/limited`), await fetch(`${origin}/broken`)];

    expect(limited.headers.get('retry-after')).toBe('3');
    expect([broken.status, broken.headers.get('cache-control')]).toEqual([500, null]);
    expect(await broken.json()).toMatchObject({ detail: 'The request could not be completed.' });
    expect(await (await fetch(`${origin}/reported`)).json()).toEqual(['UnexpectedError: secret']);
  });
});

// The repository's own packages hold no other part of Nest.
test('twotrack/nest loads beside @nestjs/common alone, and says what it then cannot cover', async () => {
  const program = `new (require('twotrack/nest').ResultInterceptor)()`;
  expect(await run('node', ['--eval', program], repository)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Gateways are not covered'),
  });
});
