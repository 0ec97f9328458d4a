import { expect, test } from '@jest/globals';
import { Fault, NotFoundError } from 'twotrack';
import { toProblem } from 'twotrack/http';

class SoldOut extends Fault.define('SoldOut', { category: 'conflict', publish: true }) {
  readonly left = 2;
}

const quiet = { onError: () => undefined };
const bodyOf = (error: unknown) => toProblem(error, quiet).body;
const textOf = (error: unknown) => JSON.stringify(bodyOf(error));

test('the added fields are members of the problem, also from a subclass and a copy', () => {
  class Discontinued extends SoldOut {
    readonly since = 2020;
  }
  const fault = new Discontinued('Gone', { meta: { a: 'secret' }, cause: 'secret' });
  expect(bodyOf(fault.withContext('Tea'))).toEqual({
    type: expect.any(String),
    title: 'Conflict',
    status: 409,
    detail: 'Tea: Gone',
    code: 'SoldOut',
    traceId: expect.any(String),
    left: 2,
    since: 2020,
  });
});

test('nothing else publishes', () => {
  class Private extends Fault.define('Private') {
    readonly left = 2;
  }
  for (const error of [new Private(), { left: 2 }, 'left'])
    expect(bodyOf(error)).not.toHaveProperty('left');
});

test('only the gravest error publishes', () => {
  expect(bodyOf([new SoldOut(), new NotFoundError()])).not.toHaveProperty('left');
  expect(bodyOf(['odd', new SoldOut()])).toHaveProperty('left', 2);
});

test.each([true, false])('under a 5xx the fields go with the message: expose is %s', (expose) => {
  class Outage extends Fault.define('Outage', { httpStatus: 503, publish: true, expose }) {
    readonly until = 'noon';
  }
  expect('until' in bodyOf(new Outage())).toBe(expose);
});

test('a mapper that hides the message hides the fields', () => {
  const { body } = toProblem(new SoldOut(), { ...quiet, mappers: [() => ({ status: 500 })] });
  expect(body).not.toHaveProperty('left');
});

test('no field takes the place of a member of the problem or of every fault', () => {
  const names = 'type title status instance traceId errors internals name stack meta cause';
  const fields = Object.fromEntries(names.split(' ').map((name) => [name, 'secret']));
  expect(textOf(Object.assign(new SoldOut(), fields))).not.toContain('secret');
});

test('an error inside a field keeps its internals', () => {
  const inner = new NotFoundError('No tea', { meta: { a: 'secret' }, cause: 'secret' });
  const text = textOf(Object.assign(new SoldOut(), { why: [{ inner }, new Error('secret')] }));
  expect(text).toContain('No tea');
  expect(text).not.toContain('secret');
});
