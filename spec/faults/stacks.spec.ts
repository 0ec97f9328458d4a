import { afterEach, expect, it } from '@jest/globals';
import { configure, Fault, NotFoundError, UnexpectedError, type FaultDefinition } from 'twotrack';

const fromHere = /^\w+: Oops\n +at .*stacks\.spec\.ts/;

afterEach(() => {
  configure({ captureStacks: undefined });
});

it.each<FaultDefinition>([{}, { category: 'upstream' }, { category: 'internal', stack: false }])(
  'captures no stack for %p',
  (definition) => {
    expect(new (Fault.define('Code', definition))('Oops').stack).toBe('Code: Oops');
  },
);

it.each<FaultDefinition>([{ category: 'internal' }, { stack: true }])(
  'captures a stack that starts at the caller for %p',
  (definition) => {
    class Defined extends Fault.define('Code', definition) {}
    const fault = new Defined('Oops');
    expect(fault.stack).toMatch(fromHere);
    expect(Object.keys(fault)).not.toContain('stack');
  },
);

it('captures every stack while configured to', () => {
  configure({ captureStacks: true });
  expect(new NotFoundError('Oops').stack).toMatch(fromHere);
  configure({ captureStacks: false });
  expect(new NotFoundError('Oops').stack).toBe('NotFoundError: Oops');
  expect(new UnexpectedError('Oops').stack).toMatch(fromHere);
});

it('keeps the frames in a copy, under the new message', () => {
  const fault = new UnexpectedError('Oops');
  const [heading, ...frames] = fault.withContext('Paying $&').stack.split('\n');
  expect(heading).toBe('UnexpectedError: Paying $&: Oops');
  expect(frames).toEqual(fault.stack.split('\n').slice(1));
  expect(new NotFoundError('Oops').withContext('Paying').stack).toBe('NotFoundError: Paying: Oops');
});

it('lets a tool replace the stack, which stays hidden', () => {
  const fault = new NotFoundError();
  fault.stack = 'first';
  fault.stack = 'second';
  expect(fault.stack).toBe('second');
  expect(Object.keys(fault)).not.toContain('stack');
});

it('does without frames on an engine that cannot capture them', () => {
  const descriptors = Object.getOwnPropertyDescriptors(Error);
  Reflect.deleteProperty(Error, 'captureStackTrace');
  try {
    expect(new UnexpectedError('Oops').stack).toBe('UnexpectedError: Oops');
  } finally {
    Object.defineProperties(Error, descriptors);
  }
});

it('lets a tool capture a stack anew, after another has replaced it', () => {
  const fault = new NotFoundError('Oops');
  fault.stack = 'replaced';
  Error.captureStackTrace(fault);
  expect(fault.stack).toMatch(fromHere);
});

it('stores no stack in the copy of a fault that has none', () => {
  const fault = new NotFoundError('Oops');
  expect(Reflect.ownKeys(fault.withContext('Paying'))).toEqual(Reflect.ownKeys(fault));
});
