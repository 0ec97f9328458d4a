// How the streams of OpenAPI 3.2 are read.
import { describe, expect, test } from '@jest/globals';
import type { Result } from 'twotrack';
import { reply, unfinished } from '../../client/loopback.js';
import { string } from '../normalise/fixtures.js';
import { returning, v3, type Source, generated, asTool } from './fixtures.js';

async function itemsOf(stream: unknown, most = Infinity) {
  const items = [];
  for await (const item of stream as AsyncIterable<Result<unknown, { code: string }>>)
    if (items.push(item.isOk ? item.value : item.error.code) === most) break;
  return items;
}

describe('an event', () => {
  const json = { contentMediaType: 'application/json' };
  const event = (name: string | undefined, data?: object) => ({
    properties: { ...(name && { event: { const: name } }), ...(data && { data }) },
  });
  const events = (...oneOf: object[]) =>
    v3(returning('text/event-stream', { itemSchema: { oneOf } }));
  const stream = (...pairs: string[]) =>
    reply(200, pairs.map((pair) => `event: ${pair.replace(' ', '\ndata: ')}\n\n`).join(''), {
      'content-type': 'text/event-stream',
    });

  test.each<[string, Source, string[], unknown[]]>([
    [
      'where its own branch says so',
      'version-3.2 watch',
      ['note hi', 'count 9007199254740993', 'feeding {"grams":5}', 'new 1'],
      ['hi', '9007199254740993', { grams: 5 }, '1'],
    ],
    [
      'unless a branch names it as text',
      events(event('log', string), event(undefined, json)),
      ['log 1', 'b 1'],
      ['1', 1],
    ],
    [
      'beside an event whose data is not declared',
      events(event('ping'), event('a', json)),
      ['ping x', 'a 1'],
      ['x', 1],
    ],
    [
      'beside text of any name',
      events(event(undefined, string), event('a', json)),
      ['b [DONE]', 'a 1'],
      ['[DONE]', 1],
    ],
    [
      'until [DONE]',
      events(event('a', json), event('b', string), event('end', { const: '[DONE]' })),
      ['a 1', 'end [DONE]', 'a 2'],
      [1],
    ],
    [
      'in a union of JSON and [DONE]',
      events(event('a', { oneOf: [json, { const: '[DONE]' }] })),
      ['a 1', 'a [DONE]'],
      [1],
    ],
    [
      'never in a union of JSON and text',
      events(event('a', { oneOf: [json, string] })),
      ['a 1', 'a x'],
      ['1', 'x'],
    ],
    [
      'never under another media type',
      events(event('a', { contentMediaType: 'text/xml', contentSchema: {} })),
      ['a <b/>'],
      ['<b/>'],
    ],
  ])('is parsed %s', async (_, source, sent, data) => {
    for (const validate of [false, true]) {
      const { call } = await generated(source, stream(...sent), {}, validate);
      expect(await itemsOf(await call({}, { as: 'events' }).unwrap())).toMatchObject(
        data.map((one) => ({ data: one })),
      );
    }
  });
});

describe('a JSON text sequence', () => {
  const headers = { 'content-type': 'application/json-seq' };

  test.each([
    ['\x1e{"n":1}\n\x1e\x1e{"n":2}\r\n\n', [{ n: 1 }, { n: 2 }]],
    ['\x1e{\n "a": [\n"\\"]}",\n"\\\\"\n]\n}\n\x1e1\n', [{ a: ['"]}', '\\'] }, 1]],
    ['\x1e{"n":\n\x1e"cut\x1e[]\x1etrue', ['Decode', 'Decode', [], true]],
    ['\x1e12\x1e3\n\x1e45', ['Decode', 3, 'Decode']],
    [`\x1e[\n${'1,\n'.repeat(40)}1]\n\x1e2\n`, ['Decode', 2]],
    [`\x1e["${'a'.repeat(60)}",\n1]\n\x1e2\n`, ['Decode', 2]],
  ])('%j has the items %j', async (body, items) => {
    const { call, seen } = await generated('version-3.2 log', reply(200, body, headers), {
      maxBodyBytes: 50,
    });
    expect(await itemsOf(await call({}, { as: 'lines' }).unwrap())).toEqual(items);
    expect(seen[0]?.headers.accept).toBe('application/json-seq');
  });

  test('yields a record before the next one starts', async () => {
    const { call } = await generated(
      'version-3.2 log',
      unfinished(200, '\x1e{\n"n":1}\n', headers),
    );
    expect(await itemsOf(await call({}, { as: 'lines' }).unwrap(), 1)).toEqual([{ n: 1 }]);
  });

  test('is text for a tool', async () => {
    const { call } = await asTool('version-3.2 log', reply(200, '\x1e{"n":1}\n', headers));
    expect((await call()).text).toBe('\x1e{"n":1}\n');
  });
});
