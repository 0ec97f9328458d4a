// The envelope is a stored format: the texts here must never change.
import { expect, it } from '@jest/globals';
import { ConflictError } from 'twotrack';
import { Operation } from 'twotrack/operation';

const start = Operation.start();
const taken = new ConflictError('Name taken', { cause: 'secret', meta: { secret: true } });
const failed = start.withError(taken).withError('Too short').withProp('traceId', 't1');

it.each([
  [start, '{"isSuccess":true,"message":"OK"}'],
  [
    start.withValue({ id: 1 }).withMessage('Saved').withSuccess('s').withStatus(201),
    '{"isSuccess":true,"message":"Saved","response":{"id":1}}',
  ],
  [start.withError('no'), '{"isSuccess":false,"message":"BadRequest","errors":["no"]}'],
  [
    failed,
    '{"isSuccess":false,"message":"BadRequest","errors":["Too short"],"specificErrors":[{"code":"Conflict","description":"Name taken"}],"externalProps":{"traceId":"t1"}}',
  ],
])('writes envelope %#', (operation, text) => {
  expect(JSON.stringify(operation)).toBe(text);
  expect(JSON.stringify(operation.toEnvelope())).toBe(text);
});

it.each([[0], [false], [''], [null], [[]]])('keeps the response %p', (value) => {
  expect(start.withValue(value).toJSON().response).toEqual(value);
});

it('writes errors that are neither strings nor faults', () => {
  const others = [
    404,
    undefined,
    { field: 'a' },
    { message: 'plain' },
    new RangeError('far'),
    Object.assign(new Error('gone'), { code: 'ENOENT' }),
    { code: 7, message: 'seven' },
  ];
  expect(Operation.merge(...others.map((error) => start.withError(error))).toJSON()).toEqual({
    isSuccess: false,
    message: 'BadRequest',
    errors: ['404', 'undefined', '{"field":"a"}', 'plain'],
    specificErrors: [
      { code: 'RangeError', description: 'far' },
      { code: 'ENOENT', description: 'gone' },
      { code: '7', description: 'seven' },
    ],
  });
});

it('writes an error whose toJSON gives nothing', () => {
  expect(start.withError({ toJSON: () => undefined }).toJSON().errors).toEqual(['undefined']);
});

it('combines the lists in the order of the errors', () => {
  const { errors, specificErrors } = failed.toEnvelope({ combineErrors: true });
  expect([errors, specificErrors]).toEqual([['Conflict : Name taken', 'Too short'], undefined]);
});

it('keeps empty members', () => {
  expect(JSON.stringify(start.toEnvelope({ keepEmpty: true }))).toBe(
    '{"isSuccess":true,"message":"OK","response":null,"errors":[],"specificErrors":[],"externalProps":{}}',
  );
});

it("capitalises its own keys, and not the user's", () => {
  expect(JSON.stringify(failed.toEnvelope({ pascalCase: true }))).toBe(
    '{"IsSuccess":false,"Message":"BadRequest","Errors":["Too short"],"SpecificErrors":[{"Code":"Conflict","Description":"Name taken"}],"ExternalProps":{"traceId":"t1"}}',
  );
  expect(start.withValue({ id: 1 }).toEnvelope({ pascalCase: true }).Response).toEqual({ id: 1 });
});

it('asks the formatter first', () => {
  expect(
    failed.toEnvelope({ formatError: (error) => (error === taken ? 'Hidden' : undefined) }).errors,
  ).toEqual(['Hidden', 'Too short']);
  expect(
    failed.toEnvelope({ formatError: () => ({ code: 'X', description: 'x' }), combineErrors: true })
      .errors,
  ).toEqual(['X : x', 'X : x']);
});
