import { describe, expect, it } from '@jest/globals';
import * as twotrack from 'twotrack';

const { RateLimitError, ValidationError } = twotrack;

it.each([
  ['Validation', 'validation'],
  ['Parse', 'validation'],
  ['NotFound', 'notFound'],
  ['Unauthorized', 'unauthorized'],
  ['Forbidden', 'forbidden'],
  ['Conflict', 'conflict'],
  ['BusinessRule', 'businessRule'],
  ['RateLimit', 'rateLimit'],
  ['Timeout', 'timeout'],
  ['Aborted', 'aborted'],
  ['Unexpected', 'internal'],
] as const)('%sError has its name as code, and the category %s', (code, category) => {
  const name = `${code}Error` as const;
  const fault = new twotrack[name]('Oops', { cause: 'why', detail: 'Sorry', meta: { id: 7 } });
  expect(fault).toBeInstanceOf(twotrack.Fault);
  expect(fault.toJSON()).toMatchObject({
    code,
    category,
    message: 'Oops',
    cause: 'why',
    detail: 'Sorry',
    meta: { id: 7 },
  });
  expect([fault.name, twotrack[name].code]).toEqual([name, code]);
  expect(fault.stack.includes('\n')).toBe(category === 'internal');
});

describe('RateLimitError', () => {
  it.each([30, 0])('keeps a retryAfter of %i', (retryAfter) => {
    expect(new RateLimitError('Slow down', { retryAfter }).retryAfter).toBe(retryAfter);
  });

  it.each([undefined, {}])('has no retryAfter given %p', (options) => {
    expect(Object.keys(new RateLimitError('Slow down', options))).not.toContain('retryAfter');
  });
});

describe('ValidationError', () => {
  const issues = [
    { path: ['items', 0, 'price'], message: 'is low' },
    { path: [], message: 'is incomplete' },
    { path: ['items', 0, 'price'], message: 'is odd' },
    { path: [Symbol('id')], message: 'is missing' },
  ];

  it.each([
    [0, 'Validation failed'],
    [1, 'items.0.price: is low'],
    [3, 'items.0.price: is low; is incomplete; items.0.price: is odd'],
    [4, 'items.0.price: is low; is incomplete; items.0.price: is odd; and 1 more'],
  ])('summarises %i issues in its default message', (count, message) => {
    expect(new ValidationError(undefined, { issues: issues.slice(0, count) }).message).toBe(
      message,
    );
  });

  it('groups the messages by dotted path, also in a copy', () => {
    const fault = new ValidationError('Bad', { issues }).withContext('Order');
    expect(fault.issues).toEqual(issues);
    expect(fault.fields).toStrictEqual({
      'items.0.price': ['is low', 'is odd'],
      '': ['is incomplete'],
      'Symbol(id)': ['is missing'],
    });
  });

  it('has no issues by default', () => {
    const { issues, fields } = new ValidationError();
    expect([issues, fields]).toStrictEqual([[], {}]);
  });

  it('is made from fields', () => {
    const fields = { email: ['is short', 'is taken'], '': ['is late'], age: undefined, name: [] };
    expect(ValidationError.fromFields(fields, 'Bad').toJSON()).toMatchObject({
      message: 'Bad',
      issues: [
        { path: ['email'], message: 'is short' },
        { path: ['email'], message: 'is taken' },
        { path: [], message: 'is late' },
      ],
    });
    expect(ValidationError.fromFields({ email: ['is short'] }).message).toBe('email: is short');
  });

  it.each(['__proto__', 'constructor'])('takes %s for an ordinary field', (field) => {
    const { fields } = ValidationError.fromFields({ [field]: ['is odd'] });
    expect(Object.entries(fields)).toEqual([[field, ['is odd']]]);
  });
});
