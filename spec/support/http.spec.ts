import { describe, expect, it } from '@jest/globals';
import { keptHeaders } from '../../lib/support/kept-headers.js';
import { essenceOf, itemsOfType } from '../../lib/support/media-types.js';
import { nameOfStatus, phraseOfStatus } from '../../lib/support/status-phrases.js';

describe('a media type', () => {
  it.each([
    ['Text/Event-Stream ; charset=utf-8', 'events'],
    ['application/x-ndjson', 'lines'],
    ['application/jsonl;v=1', 'lines'],
    ['application/jsonlines', 'lines'],
    ['application/json-lines', 'lines'],
    ['application/ndjson-patch', undefined],
    ['application/json', undefined],
  ])('%s has the items %s', (type, expected) => {
    expect(itemsOfType(type)).toBe(expected);
  });

  it('has an essence without parameters, spaces or capitals', () => {
    expect(essenceOf(' Text/HTML ; charset=utf-8')).toBe('text/html');
  });
});

it.each([
  [404, 'Not Found', 'NotFound'],
  [203, 'Non-Authoritative Information', 'NonAuthoritativeInformation'],
  [599, 'Status 599', 'Status599'],
])('the status %i has a phrase and a name', (status, phrase, name) => {
  expect([phraseOfStatus(status), nameOfStatus(status)]).toEqual([phrase, name]);
});

it('kept headers have a JSON form, without cookies or what no header can hold', () => {
  const headers = keptHeaders([
    ['Vary', 'accept'],
    ['Set-Cookie', 'session=secret'],
    ['no name', 'a'],
    ['age', 7],
    ['vary', 'origin'],
  ]);
  expect(JSON.stringify(headers)).toBe('{"vary":"accept, origin"}');
});
