import { realpath, symlink } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { removeFolder } from '../../spec/support/folders.js';
import { stackProject } from '../project.js';
import {
  overEvents,
  overField,
  overHttp,
  overQuery,
  overSocket,
  overTcp,
  query,
  sendPackets,
  type Address,
  type Caller,
} from './callers.js';
import { compileApp, serveApp } from './serve.js';

const folder = await stackProject('commonjs');
afterAll(() => removeFolder(folder));
beforeAll(() => compileApp(folder, ['contexts.ts', 'cases.ts', 'graphql.ts']));

/** Makes the compiled project load Nest 10 from now on. */
async function switchToNest10() {
  for (const name of ['@nestjs', 'rxjs']) {
    // `realpath` fails if Nest 10 is not installed, where a dangling link would fall back to Nest 11.
    const installed = await realpath(path.join(import.meta.dirname, 'v10/node_modules', name));
    await symlink(installed, path.join(folder, 'node_modules', name), 'junction');
  }
}

const CONTEXTS: [string, Caller][] = [
  ['a microservice', overTcp],
  ['a gateway', overSocket],
  ['an open event stream', overEvents],
];
const GRAPHQL_CONTEXTS: [string, Caller][] = [
  ['a query', overQuery],
  ['a field resolver', overField],
];

describe.each([11, 10])('Nest %d', (version) => {
  const hasGraphql = version === 11;
  if (version === 10) beforeAll(switchToNest10);
  const printed = serveApp(folder, ['contexts.js', hasGraphql ? 'graphql' : '']);

  let apps: Record<'without' | 'exposing' | 'usual' | 'allProblems', Address>;
  beforeAll(() => {
    apps = JSON.parse(printed()) as typeof apps;
  });
  const takeReported = async (): Promise<unknown> =>
    (await fetch(`${apps.usual.origin}/reported`)).json();

  // This test comes first, so that the exposing app is the first to call the handlers.
  test.each([overHttp, overTcp, overSocket])(
    'an app keeps its own profile after another app has exposed internals (%#)',
    async (call) => {
      expect(JSON.stringify(await call(apps.exposing, 'inside'))).toContain('secret');
      expect(JSON.stringify(await call(apps.usual, 'inside'))).not.toContain('secret');
      expect(JSON.stringify(await call(apps.exposing, 'inside'))).toContain('secret');
    },
  );

  describe.each([...CONTEXTS, ...(hasGraphql ? GRAPHQL_CONTEXTS : [])])('in %s', (_, call) => {
    const guarded = call === overEvents || call === overField ? [] : ['guarded'];

    test('an Ok arrives as its value does without twotrack', async () => {
      const plain = await call(apps.without, 'plain');
      expect(plain).toEqual({ value: call === overEvents ? '7' : { id: '7' } });
      expect(await call(apps.usual, 'ok')).toEqual(plain);
    });

    test.each(['plain', 'own', 'bug', 'exception'])('the case %s is left to Nest', async (name) => {
      expect(await call(apps.usual, name)).toEqual(await call(apps.without, name));
    });

    test.each(['err', 'async', 'thrown', 'hidden', ...guarded])(
      'the case %s is an error that holds the problem of HTTP',
      async (name) => {
        const { error: problem } = await overHttp(apps.usual, name);
        await takeReported();
        const arrived = await call(apps.usual, name);

        expect({ ...(arrived.error as object), instance: '' }).toEqual({
          ...(problem as object),
          instance: '',
          traceId: expect.any(String),
        });
        expect(JSON.stringify(arrived)).not.toContain('secret');
        expect(await takeReported()).toEqual(name === 'hidden' ? ['UnexpectedError: secret'] : []);
      },
    );

    test('each app hides by its own profile', async () => {
      expect(JSON.stringify(await call(apps.exposing, 'hidden'))).toContain('secret');
      expect(JSON.stringify(await call(apps.usual, 'hidden'))).not.toContain('secret');
    });
  });

  test('a fault from the guard of an event handler leaves the microservice running', async () => {
    await sendPackets(apps.usual, { pattern: 'notify', data: 'guarded' }, { id: '1', pattern: '' });
    expect(await overTcp(apps.usual, 'ok')).toEqual({ value: { id: '7' } });
  });

  describe.each([overHttp, overTcp, overSocket, ...(hasGraphql ? [overQuery] : [])])(
    'a subclass that catches HttpException (%#)',
    (call) => {
      test("sends Nest's own exception as a problem", async () => {
        const { error } = await call(apps.allProblems, 'exception');
        expect(error).toMatchObject({ status: 400, title: 'Bad Request', detail: 'Too short' });
      });

      test('sends and reports an Err once', async () => {
        await takeReported();
        const { error } = await call(apps.allProblems, 'hidden');
        expect(error).toMatchObject({ status: 500, code: 'Unexpected' });
        expect(await takeReported()).toEqual(['UnexpectedError: secret']);
      });
    },
  );

  test.each(['/http/err', '/unknown'])('that subclass sends %s as a problem', async (route) => {
    const { status, headers } = await fetch(apps.allProblems.origin + route);
    expect(status).toBe(404);
    expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
  });

  if (hasGraphql) {
    test('a failed field is null with an error, and its siblings arrive', async () => {
      expect(
        await query(apps.usual, '{ team { owner { id } member(name: "ok") { id } } }'),
      ).toEqual({
        data: { team: { owner: null, member: { id: '7' } } },
        errors: [
          {
            message: 'No user',
            path: ['team', 'owner'],
            locations: expect.any(Array),
            extensions: { code: 'NotFound', problem: expect.objectContaining({ status: 404 }) },
          },
        ],
      });
    });
  }
});
