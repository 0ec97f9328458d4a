import { describe, expect, test } from '@jest/globals';
import { Fault, NotFoundError } from 'twotrack';
import { toProblem } from 'twotrack/http';

class GameError extends Fault.define('GameError', {
  category: 'businessRule',
  httpStatus: 418,
  publish: true,
}) {
  constructor(readonly turn: number) {
    super(`In turn ${turn}`);
  }
  advise() {
    return `Replay turn ${this.turn}`;
  }
}
class NoMana extends GameError.define('NoMana') {}
class Crashed extends NoMana.define('Crashed', { category: 'internal' }) {}

describe('a member of a family', () => {
  test('has its own code, and inherits the rest', () => {
    const fault = new NoMana(3);
    expect([fault.code, NoMana.code, String(fault)]).toEqual([
      'NoMana',
      'NoMana',
      'NoMana: In turn 3',
    ]);
    expect([fault.category, fault.advise()]).toEqual(['businessRule', 'Replay turn 3']);
    expect(toProblem(fault).body).toMatchObject({ status: 418, code: 'NoMana', turn: 3 });
  });

  test('is recognised by each family above it, and by no other class', () => {
    const classes = [Fault, GameError, NoMana, Crashed, NotFoundError];
    expect(classes.map((one) => new NoMana(1) instanceof one)).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect([GameError.is(new Crashed(1)), NoMana.is(new GameError(1))]).toEqual([true, false]);
  });

  test('of another category has the status and the stack of that category', () => {
    expect(toProblem(new Crashed(1), { onError: () => undefined }).status).toBe(500);
    expect(new Crashed(1).stack).toContain('families.spec');
    expect(new NoMana(1).stack).toBe('NoMana: In turn 1');
  });

  test('of another copy of the package is recognised by the codes of its classes', () => {
    class Family {
      static code = 'GameError';
      readonly category = 'businessRule';
    }
    class Member extends Family {
      static override code = 'NoMana';
      readonly code = 'NoMana';
    }
    const foreign: unknown = Object.assign(new Member(), {
      [Symbol.for('twotrack.kind')]: 'Fault',
    });
    expect([GameError.is(foreign), Crashed.is(foreign)]).toEqual([true, false]);
  });
});

test('`define` works when it is taken off its class', () => {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- that is the subject
  const { define } = Fault;
  expect(new (define('Loose'))()).toMatchObject({ code: 'Loose', category: 'general' });
});

describe('Fault.of', () => {
  test('makes a fault with a code, a category and a status', () => {
    const fault = Fault.of('Late', 'Too late', {
      category: 'conflict',
      httpStatus: 410,
      meta: { by: 2 },
    });
    expect([String(fault), fault.stack, fault.meta]).toEqual([
      'Late: Too late',
      'Late: Too late',
      { by: 2 },
    ]);
    expect(toProblem(fault.withContext('Booking')).body).toMatchObject({
      status: 410,
      code: 'Late',
      detail: 'Booking: Too late',
    });
  });

  test('has the defaults of `define`', () => {
    expect(Fault.of('Odd', 'It is odd').toJSON()).toEqual({
      $type: 'Fault',
      code: 'Odd',
      category: 'general',
      message: 'It is odd',
    });
    expect(Fault.of('Bug', 'Oops', { category: 'internal' }).stack).toMatch(
      /^Bug: Oops\n.*families\.spec/,
    );
  });

  test('can be renamed like any error', () => {
    expect(String(Object.assign(Fault.of('Odd', 'So'), { name: 'Even' }))).toBe('Even: So');
  });
});
