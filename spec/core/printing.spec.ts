import { beforeAll, describe, expect, it } from '@jest/globals';
import { NotFoundError, Result } from 'twotrack';
import { bug, err, none, ok, runProgram, some } from './fixtures.js';

describe('toString', () => {
  it.each<[{ toString(): string }, string]>([
    [ok(42), 'Ok(42)'],
    [Result.ok(), 'Ok(undefined)'],
    [ok(null), 'Ok(null)'],
    [ok(NaN), 'Ok(NaN)'],
    [ok(1n), 'Ok(1)'],
    [ok(Symbol('key')), 'Ok(Symbol(key))'],
    [ok({ list: [1] }), 'Ok({"list":[1]})'],
    [ok(Object.create(null)), 'Ok({})'],
    [ok(some(err('no'))), 'Ok(Some(Err("no")))'],
    [err('say "no"'), 'Err("say \\"no\\"")'],
    [Result.err(bug), 'Err(Error: bug)'],
    [Result.err(new NotFoundError('No user')), 'Err(NotFoundError: No user)'],
    [some(''), 'Some("")'],
    [none, 'None'],
  ])('case %# gives its text', (outcome, text) => {
    expect(outcome.toString()).toBe(text);
  });

  it('does not throw for a payload that cannot be printed', () => {
    const circular: Record<string, unknown> = {};
    circular.self = circular;
    expect(Result.err(circular).toString()).toBe('Err([unprintable])');
  });
});

describe('in a real process', () => {
  let printed: Record<string, unknown>;
  beforeAll(async () => {
    printed = await runProgram('printing');
  });

  it('console.log shows the variant and its payload', () => {
    expect(printed.outcomes).toBe(
      "Ok { value: 1 } Err { error: 'no' } Some { value: Set(1) { 1 } } None {}",
    );
    expect(printed.faultInResult).toMatch(/^Err \{\s+error: \[NotFoundError: No pass\]/);
  });

  it('console.log shows a fault with its fields and cause, and nothing else', () => {
    expect(String(printed.fault).split('\n')).toEqual([
      '[UserBanned: No entry] {',
      "  code: 'UserBanned',",
      "  category: 'forbidden',",
      '  meta: { id: 7 },',
      "  cause: [NotFoundError: No pass] { code: 'NotFound', category: 'notFound' }",
      '}',
    ]);
  });

  it('console.log shows where an internal fault was made', () => {
    expect(printed.internalFault).toMatch(/^UnexpectedError: Oops\n +at .*printing\.ts/);
  });

  it('pino writes a fault as an error', () => {
    expect(printed.pinoFault).toMatchObject({
      msg: 'No entry',
      err: {
        type: 'UserBanned',
        message: 'No entry: No pass',
        stack: 'UserBanned: No entry\ncaused by: NotFoundError: No pass',
        code: 'UserBanned',
        category: 'forbidden',
        meta: { id: 7 },
      },
    });
  });

  it('pino writes a Result as its JSON', () => {
    expect(printed.pinoResult).toMatchObject({
      result: { err: { code: 'NotFound', message: 'No pass' } },
    });
  });

  it('both end on a circular cause', () => {
    expect(printed.circularFault).toContain('[Circular');
    expect(printed.pinoCircular).toMatchObject({ err: { code: 'NotFound' } });
  });
});
