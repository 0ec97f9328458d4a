// Two releases in one process meet only through these registered symbols, which can never change.
import { afterEach, expect, it } from '@jest/globals';
import { configure, NotFoundError } from 'twotrack';

afterEach(() => {
  configure({ captureStacks: undefined });
});

it('recognises a fault by the brand that every release gives it', () => {
  const foreign = { [Symbol.for('twotrack.kind')]: 'Fault', code: 'NotFound' };
  expect(NotFoundError.is(foreign)).toBe(true);
});

it('follows the settings that another release has changed', () => {
  const settings = Reflect.get(globalThis, Symbol.for('twotrack.settings')) as object;
  Object.assign(settings, { captureStacks: true });
  expect(new NotFoundError().stack).toContain('other-releases.spec.ts');
});
