// `problemResponses` in the tools that write and read OpenAPI documents.
import { cp, symlink } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Hono } from 'hono';
import { describeRoute, generateSpecs } from 'hono-openapi';
import { Result } from 'twotrack';
import { honoRoute, problemResponses } from 'twotrack/http';
import { testBlocks } from '../spec/docs/test-blocks.js';
import {
  failures,
  faults,
  fits,
  lint,
  PROBLEM,
  responsesOf,
} from '../spec/http/contract-support.js';
import { compile } from '../spec/support/compile.js';
import { removeFolder, writeFiles } from '../spec/support/folders.js';
import { repository, run } from '../spec/support/run.js';
import { installed, recipes, stackProject } from './project.js';

const manual = await recipes('stack', 'docs/contract.md');

// hey-api needs the compiler's JavaScript API, which this folder's TypeScript 7 does not have.
const heyApi = await stackProject();
await cp(installed('@hey-api/openapi-ts'), path.join(heyApi, 'node_modules/@hey-api/openapi-ts'), {
  recursive: true,
});
await symlink(
  path.join(repository, 'node_modules/typescript'),
  path.join(heyApi, 'node_modules/typescript'),
);

describe('the manual', () => {
  testBlocks(manual, stackProject, { experimentalDecorators: true });
});

test('hono-openapi writes a valid document, which every real response fits', async () => {
  const app = new Hono().get(
    '/buy',
    describeRoute({ responses: problemResponses(faults) }),
    honoRoute((context) => Result.err(failures[Number(context.req.query('index'))] ?? 'SoldOut'), {
      faults,
      onError: () => undefined,
    }),
  );
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- `get` returns the app itself
  const document = await generateSpecs(app);

  expect(await lint(document)).toEqual([]);
  for (const index of failures.keys()) {
    const response = await app.request(`/buy?index=${index}`);
    const { content } = responsesOf(document, '/buy')[response.status] ?? {};
    expect([index, fits(content?.[PROBLEM]?.schema, await response.json())]).toEqual([index, true]);
  }
});

test('@nestjs/swagger writes a valid document with the same responses', async () => {
  const responses = problemResponses(faults, { openapi: '3.0' });
  class Shop {
    buy() {
      return Result.ok();
    }
  }
  const decorators = Object.entries(responses).map(([status, response]) =>
    ApiResponse({ status: Number(status), ...response }),
  );
  const method = Object.getOwnPropertyDescriptor(Shop.prototype, 'buy') ?? {};
  for (const decorate of [Get('buy'), ...decorators]) decorate(Shop.prototype, 'buy', method);
  Controller()(Shop);
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a module is an empty class
  const App = class {};
  Module({ controllers: [Shop] })(App);

  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
  const app = await NestFactory.create(App, { logger: false, abortOnError: false });
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  await app.close();

  expect(await lint(document)).toEqual([]);
  expect(responsesOf(document, '/buy')).toEqual(responses);
});

describe("hey-api's client", () => {
  afterAll(() => removeFolder(heyApi));

  test.each(['3.0.3', '3.1.0'])('narrows on the code in OpenAPI %s', async (openapi) => {
    const responses = { 204: { description: 'Bought' }, ...problemResponses(faults, { openapi }) };
    const paths = { '/buy': { post: { operationId: 'buy', responses } } };
    await writeFiles(heyApi, {
      'shop.json': { openapi, info: { title: 'Shop', version: '1' }, paths },
    });
    const command =
      'node_modules/@hey-api/openapi-ts/bin/run.js -i ./shop.json -o shop --no-log-file';
    expect(await run('node', command.split(' '), heyApi)).toMatchObject({ status: 0 });

    const caller = `
      import { buy } from './shop/index.js';
      const { error } = await buy();
      if (error?.code === 'SeatsTaken') error.seats satisfies string[];
      if (error?.code === 'Validation') error.errors satisfies Record<string, string[]>;
      if (error?.code === 'Intricate') error.refund satisfies { cents: number } | null;
      if (error?.code === 'SaleOver') error.endedAt satisfies string | null;
      // @ts-expect-error -- a Conflict has no seats
      if (error?.code === 'Conflict') error.seats;
      // @ts-expect-error -- there is no such code
      error?.code === 'Other';`;
    const options = {
      module: 'preserve',
      moduleResolution: 'bundler',
      exactOptionalPropertyTypes: false,
    };
    expect(await compile(heyApi, { 'caller.ts': caller }, options)).toMatchObject({
      stdout: '',
      status: 0,
    });
  });
});
