// A client that is generated with `--faults` and `--validate`, compiled as a user would.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { emitClient } from '../../../lib/openapi/index.js';
import { blocksOf } from '../../docs/blocks.js';
import { compile } from '../../support/compile.js';
import { compilers } from '../../support/compilers.js';
import { projectFolder, removeFolder } from '../../support/folders.js';
import { runFromSource } from '../../support/programs.js';
import { repository, run } from '../../support/run.js';
import { read } from '../cases/read.js';

const TYPES = `import { AsyncResult, NotFoundError, type FaultCategory } from 'twotrack';
import { createClient } from 'twotrack/client';
import { typeOf } from '../../spec/types/fixtures.js';
import * as generated from './api/index.js';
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

/** Calls the manual's example, with the response that the manual shows. */
const programFor = (body: string) => `import { createApi } from './api/index.js';
import { buy } from './manual.js';
const fetch = () => Promise.resolve(Response.json(${body}, { status: 409 }));
console.log(await buy(createApi({ baseUrl: 'http://127.0.0.1', fetch })));
`;

let folder: string;
let complaints: string;

beforeAll(async () => {
  folder = await projectFolder();
  const files = emitClient(await read('faults').unwrap(), { faults: true, validate: true });
  const page = await readFile(path.join(repository, 'docs/openapi.md'), 'utf8');
  const modules = {
    ...Object.fromEntries(Array.from(files, ([name, text]) => [`api/${name}`, text])),
    'types.ts': TYPES,
    'manual.ts': blocksOf('docs/openapi.md', page, 'faults')[0]!.source,
    'program.ts': programFor(/`(\{ "code": "SeatsTaken".*?)`/.exec(page)![1]!),
  };
  const options = { paths: {}, noUnusedLocals: true, noUnusedParameters: true, declaration: true };
  complaints = (await compile(folder, modules, options)).stdout;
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

test("the manual's example runs", async () => {
  expect((await runFromSource(path.join(folder, 'program.ts'))).trim()).toBe('Taken: A1');
});
