// The types of the clients for the documents that frameworks emit.
import { expect, test } from '@jest/globals';
import { emitClient } from '../../../lib/openapi/index.js';
import { compile } from '../../support/compile.js';
import { projectFolder, removeFolder } from '../../support/folders.js';
import { read } from '../cases/read.js';

/** By document, a user's code. */
const uses = {
  'allof-refines': `
    export const list: types.BookList = { code: 1, data: ['a'] };
    typeOf(any<types.Pair>()).is<[number, string]>();`,
  'authorization-parameter': `void [api.getMe(), api.getMe({ headers: { authorization: 'a' } })];`,
  'dotnet-polymorphism': `
    export function digits(payment: types.Payment): string {
      switch (payment.$type) {
        case 'card': return payment.last4 ?? '';
        case 'bank': return payment.iban ?? '';
      }
    }`,
  'spring-polymorphism': `for (const event of await api.getEvents().unwrap()) if (event.type === 'Created') event.name.trim();`,
  'event-stream': `
    typeOf(await api.watchTicks().unwrap()).is<string>();
    for await (const item of await api.watchTicks({}, { as: 'events' }).unwrap()) typeOf(item.unwrap().data).is<types.Tick>();
    for await (const item of await api.readLines(undefined, { as: 'lines' }).unwrap()) typeOf(item.unwrap()).is<types.Tick>();
    // @ts-expect-error it declares no lines
    api.watchTicks({}, { as: 'lines' });`,
  'json-or-event-stream': `
    for await (const item of await api.chat({ body: {} }, { as: 'events' }).unwrap()) item.unwrap().data.delta?.trim();`,
  'json-or-csv': `
    typeOf(await api.getRows({}, { timeout: 1 }).unwrap()).is<number[]>();
    typeOf(await api.getRows({}, { accept: 'text/csv' }).unwrap()).is<string>();
    typeOf(await api.getRows({}, { as: 'stream' }).unwrap()).is<ReadableStream<Uint8Array>>();
    typeOf((await api.getRows({}, { accept: 'text/csv', withResponse: true }).unwrap()).body).is<string>();
    typeOf(any<types.GetRowsSuccess>()).is<number[]>();
    export const input: types.GetRowsInput = { query: { format: 'csv' } };
    // @ts-expect-error it is not declared
    api.getRows({}, { accept: 'text/html' });

    // Code that takes a method for a plain function.
    typeOf(any<OkOf<ReturnType<types.Api['getRows']>>>()).is<number[]>();
    export const given: Parameters<types.Api['getRows']> = [input, { timeout: 1 }];
    export const fake: types.Api = { getRows: (asked) => AsyncResult.ok(asked?.query ? [1] : []) };
    export const wrapped: types.Api = { getRows: (asked, options) => api.getRows(asked, options) };
    export const spread: types.Api = { getRows: (...all) => api.getRows(...all) };
    // @ts-expect-error a stand-in is still checked
    export const wrong: types.Api = { getRows: () => AsyncResult.ok(true) };`,
  'json-and-multipart-file': `void [new Blob([]), 'url'].map((image) => typeof image === 'string' ? api.photosCreate({ body: { image } }) : api.photosCreate({ body: { image } }));`,
  'operation-server': `
    createApi({ servers: { '/legacy': 'http://old.invalid' }, serverVariables: { region: 'us' } });
    // @ts-expect-error there is no such server
    createApi({ servers: { '/other': '' } });`,
  'query-method': `void [api.listBooks({ query: { author: 'a' } }), api.searchBooks(), api.copyBooks()];`,
  'response-headers': `
    const { status, headers } = await api.addBook({}, { withResponse: true }).unwrap();
    typeOf([status, headers] as const).is<readonly [201 | 202, Headers]>();`,
  swagger: `
    typeOf((await api.addPet({ body: { name: null } }).unwrap()).name).is<string | null>();
    typeOf(await api.addPhoto({ body: { photo: new Blob([]), tags: [1] } }).unwrap()).is<Blob>();
    // @ts-expect-error it is not among the values
    api.tagPets({ body: { note: 'other' } });`,
  'version-3.2': `
    for await (const item of await api.watch({}, { as: 'events' }).unwrap()) typeOf(item.unwrap().data).is<{ grams: number } | string>();
    for await (const item of await api.log({}, { as: 'lines' }).unwrap()) typeOf(item.unwrap()).is<{ n?: number }>();
    void [api.adopt({ body: { name: 'Rex' } }), api.adopt({ body: { kind: 'Dog' } })];`,
  'query-in-path-key': `void [api.find({ query: { user: 'ada' } }), api.list()];`,
  webhooks: `typeOf(any<types.OrderPaidWebhook>()).is<{ id: number }>();`,
};

const PRELUDE = `import { AsyncResult, type OkOf } from 'twotrack';
import { typeOf } from '../../../spec/types/fixtures.js';
import { createApi } from './index.js';
import type * as types from './index.js';
declare const any: <T>() => T;
const api = createApi();
`;

test("each client compiles with a user's code", async () => {
  const imports = Object.keys(uses).map((name) => `import './${name}/use.js';`);
  const modules: Record<string, string> = { 'all.ts': imports.join('\n') };
  for (const [name, code] of Object.entries(uses)) {
    for (const [file, text] of emitClient(await read(name).unwrap()))
      modules[`${name}/${file}`] = text;
    modules[`${name}/use.ts`] = PRELUDE + code;
  }
  const folder = await projectFolder();
  try {
    expect((await compile(folder, modules, { declaration: true })).stdout).toBe('');
  } finally {
    await removeFolder(folder);
  }
});

test("an enum's names and a map's keys are in the comments", async () => {
  const text = emitClient(await read('allof-refines').unwrap()).get('schemas.ts');
  expect(text).toMatch(/0: Red[^]*2: Blue[^]*type Color[^]*home, away[^]*type Scores/);
});

test('an operation is selected by its id or its name, and a selection must leave one', async () => {
  for (const name of ['GET_USER_BY_ID', 'getUSERBYID'])
    expect((await read('names', { operations: [name] }).unwrap()).operations).toHaveLength(1);
  expect((await read('form-object-field', { readOnly: true })).error?.message).toBe(
    'The selection leaves no operation.',
  );
});

test('an unquoted enum gets the advice to quote it', async () => {
  expect((await read('names').unwrap()).warnings).toEqual([
    expect.stringContaining('Quote its values'),
  ]);
});
