import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { AGAINST_BUILD, compile } from '../../spec/support/compile.js';
import { removeFolder } from '../../spec/support/folders.js';
import { stackProject } from '../project.js';

const folder = await stackProject('commonjs');
afterAll(() => removeFolder(folder));

beforeAll(async () => {
  const source = await readFile(new URL('app.ts', import.meta.url), 'utf8');
  const options = { ...AGAINST_BUILD, verbatimModuleSyntax: false, emitDecoratorMetadata: true };
  expect(await compile(folder, { 'app.ts': source }, options)).toMatchObject({
    status: 0,
    stdout: '',
  });
});

describe.each(['express', 'fastify'])('Nest on %s', (platform) => {
  let server: ChildProcessWithoutNullStreams;
  let origin: string;

  beforeAll(async () => {
    server = spawn('node', ['app.js', platform], { cwd: folder });
    server.stderr.pipe(process.stderr);
    const exited = once(server, 'exit').then(() => Promise.reject(new Error('Nest did not start')));
    origin = String((await Promise.race([once(server.stdout, 'data'), exited]))[0]).trim();
  });
  afterAll(async () => {
    if (server.kill()) await once(server, 'exit');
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
