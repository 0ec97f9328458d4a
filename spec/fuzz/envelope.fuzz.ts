import { expect } from '@jest/globals';
import fc from 'fast-check';
import { ConflictError } from 'twotrack';
import { Operation } from 'twotrack/operation';
import { fuzz } from './fuzz.js';

const text = fc.string({ maxLength: 4 });
const code = fc.oneof(text, fc.integer());
const secret = { cause: 'top secret', meta: { key: 'top secret' } };
const anyText = expect.any(String);

/** An error, and how docs/operation.md says that it is listed. */
const listings = fc.oneof(
  text.map((error) => ({ error, description: error })),
  text.map((message) => ({ error: { message, ...secret }, description: message })),
  fc.tuple(code, text).map(([value, message]) => ({
    error: Object.assign(new Error(message, secret), { code: value }),
    code: String(value),
    description: message,
  })),
  text.map((message) => ({
    error: new ConflictError(message, secret),
    code: 'Conflict',
    description: message,
  })),
  text.map((message) => ({
    error: new RangeError(message, secret),
    code: 'RangeError',
    description: message,
  })),
  fc
    .oneof(
      fc.anything({
        key: fc.constantFrom('message', 'toJSON', 'toString', '__proto__', 'name'),
        maxDepth: 1,
        withBigInt: true,
        withDate: true,
        withMap: true,
        withNullPrototype: true,
      }),
      fc.constantFrom(Symbol('odd'), { toJSON: () => 1n }, { toJSON: () => undefined }),
    )
    .map((error) => ({ error, description: anyText })),
) as fc.Arbitrary<{ error: unknown; code?: string; description: string }>;

fuzz('an envelope lists each error once, in order, and nothing of its insides', {
  inputs: fc.record({
    listed: fc.array(listings, { maxLength: 4 }),
    value: fc.option(fc.constantFrom(null, 0, '', [], { isSuccess: 1 }), { nil: undefined }),
    props: fc.dictionary(fc.constantFrom('a', 'errors', '__proto__', 'toJSON'), text),
    options: fc.record({
      combineErrors: fc.boolean(),
      keepEmpty: fc.boolean(),
      pascalCase: fc.boolean(),
    }),
  }),
  runs: 100,
  outcomes: ['success', 'failure'],
  check({ listed, value, props, options }) {
    let operation: Operation<unknown, unknown> = Operation.start().withValue(value);
    for (const [key, prop] of Object.entries(props)) operation = operation.withProp(key, prop);
    for (const { error } of listed) operation = operation.withError(() => error);

    const isOk = listed.length === 0;
    const spelt = (key: string) =>
      options.pascalCase ? key.replace(/./, (first) => first.toUpperCase()) : key;
    const apart = listed.filter((one) => one.code !== undefined && !options.combineErrors);
    const texts = listed
      .filter((one) => !apart.includes(one))
      .map((one) =>
        one.code === undefined ? one.description : `${one.code} : ${one.description}`,
      );
    const specifics = apart.map((one) => ({
      [spelt('code')]: one.code,
      [spelt('description')]: one.description,
    }));
    const members = [
      ['isSuccess', isOk, true],
      ['message', isOk ? 'OK' : 'BadRequest', true],
      ['response', isOk ? (value ?? null) : null, isOk && value !== undefined],
      ['errors', texts, texts.length > 0],
      ['specificErrors', specifics, specifics.length > 0],
      ['externalProps', props, Object.keys(props).length > 0],
    ] as const;

    const written = JSON.parse(JSON.stringify(operation.toEnvelope(options))) as object;
    expect(Object.entries(written)).toEqual(
      members
        .filter(([, , isFilled]) => isFilled || options.keepEmpty)
        .map(([key, member]) => [spelt(key), member]),
    );
    return isOk ? 'success' : 'failure';
  },
});
