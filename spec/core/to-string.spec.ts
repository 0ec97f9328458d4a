import { describe, expect, it } from '@jest/globals';
import { NotFoundError, Result } from 'twotrack';
import { bug, err, none, ok, some } from './fixtures.js';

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

  it('does not throw for a circular payload', () => {
    const circular: Record<string, unknown> = {};
    circular.self = circular;
    expect(Result.err(circular).toString()).toBe('Err({"self":"[Circular]"})');
  });
});
