import { expect, test } from '@jest/globals';
import { entryPoints } from '../../scripts/entry-points.js';
import { builtCopies } from '../support/built.js';
import { openSite } from './site.js';

const forNode = ['eslint', 'mcp', 'nest', 'undici'];
const forBrowsers = entryPoints.filter(({ output }) => !forNode.includes(output));

test.each(forBrowsers)('$specifier loads, with the exports it has on Node', async (entry) => {
  const { page } = await openSite();
  const names = await page.evaluate(
    async (specifier) => Object.keys((await import(specifier)) as object),
    entry.specifier,
  );
  const { esm } = await builtCopies<object>(entry.output);
  expect(names).toEqual(Object.keys(esm));
});

test('the entry points share one core', async () => {
  const { page } = await openSite();
  const isShared = await page.evaluate(async () => {
    const { Maybe } = await import('twotrack');
    const { parseInteger } = await import('twotrack/parse');
    return Object.getPrototypeOf(parseInteger('7')) === Object.getPrototypeOf(Maybe.from(7));
  });
  expect(isShared).toBe(true);
});

test('a generator stops at the first error, and cleans up', async () => {
  const { page } = await openSite();
  const outcome = await page.evaluate(async () => {
    const { Result } = await import('twotrack');
    const steps: string[] = [];
    const halve = Result.fn(function* (number: number) {
      try {
        const even = yield* Result.okIf(number % 2 === 0, number, 'odd');
        steps.push(`halved ${even}`);
        return even / 2;
      } finally {
        steps.push(`left ${number}`);
      }
    });
    return { value: halve(8).value, error: halve(7).error, steps };
  });
  expect(outcome).toEqual({ value: 4, error: 'odd', steps: ['halved 8', 'left 8', 'left 7'] });
});

test('an async generator awaits its clean-up, and a throw stays a rejection', async () => {
  const { page } = await openSite();
  const outcome = await page.evaluate(async () => {
    const { AsyncResult } = await import('twotrack');
    let isClean = false;
    const { error } = await AsyncResult.gen(async function* () {
      try {
        return yield* AsyncResult.err(`only ${yield* AsyncResult.ok(2)} left`);
      } finally {
        await new Promise((resolve) => setTimeout(resolve));
        isClean = true;
      }
    });
    const stopped = { error, isClean };
    const bug = await AsyncResult.ok(-1)
      .map((length) => new Array<number>(length))
      .then(undefined, (thrown: unknown) => thrown instanceof RangeError);
    return { ...stopped, bug };
  });
  expect(outcome).toEqual({ error: 'only 2 left', isClean: true, bug: true });
});

test('a fault is an Error of its own class, with a stack only when internal', async () => {
  const { page } = await openSite();
  const outcome = await page.evaluate(async () => {
    const { Fault, NotFoundError } = await import('twotrack');
    class SoldOut extends Fault.define('SoldOut', { category: 'conflict' }) {}
    class Broken extends Fault.define('Broken', { category: 'internal' }) {}
    const fault = new SoldOut('No tea', { cause: new DOMException('Gone', 'AbortError') });
    return {
      classes: [Error, Fault, SoldOut, NotFoundError].map((type) => fault instanceof type),
      stacks: [fault.stack, new Broken('Oh').stack],
      json: JSON.stringify(fault),
    };
  });
  expect(outcome.classes).toEqual([true, true, true, false]);
  expect(outcome.stacks).toEqual(['SoldOut: No tea', expect.stringMatching(/^Broken: Oh\n +at /)]);
  expect(JSON.parse(outcome.json)).toMatchObject({
    code: 'SoldOut',
    category: 'conflict',
    cause: { name: 'AbortError', message: 'Gone' },
  });
});
