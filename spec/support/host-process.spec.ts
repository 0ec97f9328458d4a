import { expect, test } from '@jest/globals';
import { hostProcess } from '../../lib/support/host-process.js';

test("hostProcess returns Node's process, or an empty object where there is none", () => {
  const original = process;
  expect(hostProcess()).toBe(original);

  Reflect.set(globalThis, 'process', undefined);
  const without = hostProcess();
  Reflect.set(globalThis, 'process', original);
  expect(without).toEqual({});
});
