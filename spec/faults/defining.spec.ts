import { describe, expect, it, jest } from '@jest/globals';
import { Fault, NotFoundError, Result } from 'twotrack';

class UserNotFound extends Fault.define('UserNotFound', { category: 'notFound' }) {}
class AdminNotFound extends UserNotFound {}
class Plain extends Fault.define('Plain') {}

describe('a fault', () => {
  it('has its code and category, and what it was given', () => {
    const options = { cause: 'gone', detail: 'Check the id', meta: { id: 7 } };
    expect(Object.fromEntries(Object.entries(new UserNotFound('No user', options)))).toStrictEqual({
      code: 'UserNotFound',
      category: 'notFound',
      message: 'No user',
      ...options,
    });
    expect(UserNotFound.code).toBe('UserNotFound');
  });

  it.each([undefined, {}, { cause: undefined, detail: undefined, meta: undefined }])(
    'has defaults, and no blank fields, given %p',
    (options) => {
      const fault = new Plain(undefined, options);
      const enumerated = [];
      for (const key in fault) enumerated.push(key);
      expect(enumerated).toEqual(['code', 'category', 'message']);
      expect(fault).toMatchObject({ code: 'Plain', category: 'general', message: 'Plain' });
      expect(fault.meta).toEqual({});
    },
  );

  it('keeps falsy arguments', () => {
    const fault = new Plain('', { cause: null, detail: '' });
    expect([fault.message, fault.cause, fault.detail]).toEqual(['', null, '']);
  });

  it('cannot change the empty meta that others share', () => {
    expect(() => Object.assign(new Plain().meta, { id: 7 })).toThrow('not extensible');
  });

  it('has the status and exposure of its class', () => {
    const fault = new (Fault.define('Teapot', { httpStatus: 418, expose: true }))();
    expect([fault.httpStatus, fault.expose, fault.constructor.name]).toEqual([418, true, 'Teapot']);
    expect([new Plain().httpStatus, new Plain().expose]).toEqual([undefined, undefined]);
  });

  it('behaves as an Error', () => {
    const fault: Error = new UserNotFound('No user');
    expect(fault).toBeInstanceOf(Error);
    expect(String(fault)).toBe('UserNotFound: No user');
    expect(() => Result.err(fault).orThrow()).toThrow(UserNotFound);
    fault.name = 'Renamed';
    expect(String(fault)).toBe('Renamed: No user');
  });
});

describe('is and instanceof', () => {
  class SameCode extends Fault.define('UserNotFound') {}

  it.each<[string, unknown, boolean, boolean]>([
    ['its own fault', new UserNotFound(), true, true],
    ['that of a subclass', new AdminNotFound(), true, true],
    ['another fault', new NotFoundError(), false, true],
    ['another class with the same code', new SameCode(), false, true],
    ['a look-alike', Object.assign(new Error(), { code: 'UserNotFound' }), false, false],
    ['its JSON', new UserNotFound().toJSON(), false, false],
    ['null', null, false, false],
  ])('judge %s', (_name, value, isOfClass, isFault) => {
    expect([UserNotFound.is(value), value instanceof UserNotFound]).toEqual([isOfClass, isOfClass]);
    expect([Fault.is(value), value instanceof Fault]).toEqual([isFault, isFault]);
  });

  it('do not take a parent for its subclass', () => {
    expect(AdminNotFound.is(new UserNotFound())).toBe(false);
  });

  it('judge the faults of another copy of the package by code', async () => {
    await jest.isolateModulesAsync(async () => {
      const other = await import('twotrack');
      const fault = new other.NotFoundError();
      expect(other.Fault).not.toBe(Fault);
      expect([Fault.is(fault), NotFoundError.is(fault), Plain.is(fault)]).toEqual([
        true,
        true,
        false,
      ]);
    });
  });
});
