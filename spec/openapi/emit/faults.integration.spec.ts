// A client that is generated with `--faults`, compiled as a user would and run against a server.
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { emitClient } from '../../../lib/openapi/index.js';
import { compile } from '../../support/compile.js';
import { compilers } from '../../support/compilers.js';
import { projectFolder, removeFolder } from '../../support/folders.js';
import { runFromSource } from '../../support/programs.js';
import { run } from '../../support/run.js';
import { read } from '../cases/read.js';

const TYPES = `import { AsyncResult, NotFoundError, type FaultCategory } from 'twotrack';
import { createClient } from 'twotrack/client';
import { typeOf } from '../../spec/types/fixtures.js';
import * as generated from './index.js';
const api = generated.createApi();

export const text: Promise<string> = api.purchase().match(({ id }) => String(id), {
  SeatsTaken: ({ seats, category }) => (typeOf([seats, category] as const).is<readonly [string[], 'conflict']>(), ''),
  SoldOut: (fault) => (typeOf(fault).is<generated.SoldOutFault>(), fault.until ?? fault.left.toFixed()),
  Validation: ({ fields }) => fields.email?.join() ?? '',
  RateLimit: ({ retryAfter }) => retryAfter?.toFixed() ?? '',
  NotFound: (fault) => (fault satisfies NotFoundError).message,
  Response: (error) => {
    if (error.status === 409) typeOf(error.body).is<unknown>();
    return error.status === 504 ? (error.body?.code ?? '') : '';
  },
  _: ({ code }) => (typeOf(code).is<'Network' | 'Timeout' | 'Aborted' | 'Decode' | 'Request' | 'Unexpected'>(), ''),
});
void api.refund({}, { withResponse: true }).match(({ status }) => status, {
  1001: (fault) => typeOf(fault).is<generated.Fault1001>(),
  'too-late': ({ days, category }) => typeOf([days, category] as const).is<readonly [number | undefined, FaultCategory]>(),
  BAD_CARD: ({ issues }) => issues.length,
  SeatsTaken: (fault) => typeOf(fault).is<generated.SeatsTaken2 | generated.SeatsTaken3>(),
  _: () => 0,
});
// @ts-expect-error this operation has no such fault
void api.refund().match(() => 0, { SoldOut: () => 1, _: () => 2 });
export const schemaKeepsItsName: generated.SoldOut = { status: 409, detail: '', code: 'SoldOut', left: 0 };
export const mock: Pick<generated.Api, 'purchase'> = {
  purchase: () => AsyncResult.err(new generated.SeatsTaken({ seats: ['A1'] })),
};
createClient({ faults: [generated.SeatsTaken, generated.NotFound] });
`;

const problem = { status: 0, detail: 'No' };
const taken = { code: 'SeatsTaken', detail: 'Taken', seats: ['A1'] };
const response = { class: 'ResponseError', code: 'Response' };

/** The operation, what the server sends, and what the caller sees. */
const cases: [string, 'purchase' | 'refund', number, unknown, object][] = [
  [
    'a branch of a union',
    'purchase',
    409,
    { ...taken, added: 1 },
    {
      class: 'SeatsTaken',
      message: 'Taken',
      seats: ['A1'],
      category: 'conflict',
      isTransient: false,
      cause: { ...taken, added: 1 },
      passedOn: { status: 409, ...taken },
    },
  ],
  [
    'a reference with allOf',
    'purchase',
    409,
    { ...problem, code: 'SoldOut', left: 2 },
    { class: 'SoldOutFault', left: 2 },
  ],
  ['a field of another type', 'purchase', 409, { ...taken, seats: [1] }, response],
  ['a missing field', 'purchase', 409, { ...taken, seats: undefined }, response],
  ['a missing member of the problem', 'purchase', 409, { ...taken, detail: undefined }, response],
  ['an unknown code', 'purchase', 409, { ...taken, code: 'Other' }, response],
  ['another status', 'purchase', 410, taken, response],
  ['a body that is no object', 'purchase', 409, 'SeatsTaken', response],
  ["one of the client's codes", 'purchase', 504, { code: 'Timeout' }, response],
  [
    'a built-in fault',
    'purchase',
    404,
    { ...problem, code: 'NotFound' },
    { class: 'NotFound', builtIn: 'NotFound' },
  ],
  [
    'messages by field',
    'purchase',
    400,
    { ...problem, code: 'Validation', errors: { email: ['is bad'] } },
    {
      builtIn: 'Validation',
      issues: [{ path: ['email'], message: 'is bad' }],
      passedOn: { errors: { email: ['is bad'] } },
    },
  ],
  [
    'messages by field under another code',
    'refund',
    422,
    { code: 'BAD_CARD', errors: { cvc: ['is short'] } },
    {
      class: 'BadCard',
      builtIn: 'Validation',
      passedOn: { status: 422, code: 'BAD_CARD', errors: { cvc: ['is short'] } },
    },
  ],
  [
    'a rate limit',
    'purchase',
    429,
    { code: 'RateLimit' },
    { builtIn: 'RateLimit', retryAfter: 7, isTransient: true },
  ],
  [
    'a numeric code',
    'refund',
    403,
    { code: 1001, message: 'Locked' },
    {
      class: 'Fault1001',
      code: '1001',
      message: 'Locked',
      category: 'forbidden',
      passedOn: { status: 403 },
    },
  ],
  ['a numeric code as a string', 'refund', 403, { code: '1001' }, response],
  [
    'reserved names',
    'refund',
    410,
    { code: 'too-late', name: 'Ada', status: 'closed', days: 3 },
    { class: 'TooLate', days: 3, name: 'too-late', cause: { name: 'Ada', status: 'closed' } },
  ],
  [
    'the class with more fields',
    'refund',
    409,
    { code: 'SeatsTaken', count: 2 },
    { class: 'SeatsTaken3', count: 2 },
  ],
  ['the class with fewer fields', 'refund', 409, { code: 'SeatsTaken' }, { class: 'SeatsTaken2' }],
  ['a status that is declared beside its range', 'refund', 402, { code: 1001 }, response],
  [
    'a transient default',
    'refund',
    503,
    { code: 'Outage' },
    {
      class: 'Outage',
      category: 'unavailable',
      retryAfter: 7,
      isTransient: true,
      passedOn: { status: 503 },
    },
  ],
  [
    'a permanent default',
    'refund',
    501,
    { code: 'Outage' },
    { category: 'upstream', isTransient: false },
  ],
];

const PROGRAM = `import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NotFoundError, RateLimitError, ValidationError } from 'twotrack';
import { ResponseError } from 'twotrack/client';
import { toProblem } from 'twotrack/http';
import { isTransient } from 'twotrack/resilience';
import { createApi } from './index.js';

const cases: [string, 'purchase' | 'refund', number, unknown, object][] = ${JSON.stringify(cases)};
const server = createServer((request, response) => {
  const [, , status, body] = cases[Number(request.headers.case)]!;
  response.writeHead(status, { 'content-type': 'application/json', 'retry-after': '7', connection: 'close' });
  response.end(JSON.stringify(body));
});
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const api = createApi({ baseUrl: 'http://127.0.0.1:' + (server.address() as AddressInfo).port });
const seen = [];
for (const [index, [, operation]] of cases.entries()) {
  const options = { headers: { case: index } };
  const error: Error = (await (operation === 'refund' ? api.refund({}, options) : api.purchase({}, options))).error!;
  seen.push({
    ...error,
    name: error.name,
    class: error.constructor.name,
    builtIn: [NotFoundError, RateLimitError, ValidationError].find((one) => error instanceof one)?.code,
    cause: ResponseError.is(error.cause) ? error.cause.body : undefined,
    isTransient: isTransient(error),
    passedOn: toProblem(error).body,
  });
}
server.close();
console.log(JSON.stringify(seen));
`;

let folder: string;
let complaints: string;
let seen: { passedOn: object }[];

beforeAll(async () => {
  folder = await projectFolder();
  const files = emitClient(await read('faults').unwrap(), { faults: true });
  const modules = { ...Object.fromEntries(files), 'types.ts': TYPES, 'program.ts': PROGRAM };
  const options = { paths: {}, noUnusedLocals: true, noUnusedParameters: true, declaration: true };
  complaints = (await compile(folder, modules, options)).stdout;
  seen = JSON.parse(await runFromSource(path.join(folder, 'program.ts'))) as typeof seen;
}, 120_000);

afterAll(() => removeFolder(folder));

test('handlers by code get the generated classes', () => {
  expect(complaints).toBe('');
});

test.each(['5.4', '6.0'] as const)(
  'it compiles on TypeScript %s',
  async (version) => {
    expect((await run('node', [compilers[version], '--pretty', 'false'], folder)).stdout).toBe('');
  },
  120_000,
);

test.each(cases.map(([title, , , , expected], index) => [title, expected, index] as const))(
  '%s',
  (_title, expected, index) => {
    expect(seen[index]).toMatchObject({ ...expected });
  },
);

test('a fault that is passed on publishes only its declared fields', () => {
  const published = seen.flatMap(({ passedOn }) => Object.keys(passedOn));
  expect(published.filter((name) => ['added', 'issues', 'retryAfter'].includes(name))).toEqual([]);
});
