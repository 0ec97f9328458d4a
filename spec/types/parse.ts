import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  Fault,
  type AsyncResult,
  type Maybe,
  type ParseError,
  type Result,
  type ValidationError,
} from 'twotrack';
import {
  Enumeration,
  parseEnum,
  parseJson,
  parseMaybe,
  parseResult,
  prop,
  validate,
  validateAsync,
} from 'twotrack/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { Missing, typeOf, type User } from './fixtures.js';

type Unreadable = ParseError | ValidationError;
declare const standard: StandardSchemaV1<string, User>;
const length = z.string().transform((text) => text.length);

typeOf(validate(standard, 1)).is<Result<User, ValidationError>>();
typeOf(validate(length, 1)).is<Result<number, ValidationError>>();
typeOf(validate(z.enum(['a', 'b']).optional(), 1)).is<
  Result<'a' | 'b' | undefined, ValidationError>
>();
typeOf(validate(v.array(v.string()), 1)).is<Result<string[], ValidationError>>();
typeOf(validateAsync(length, 1)).is<AsyncResult<number, ValidationError>>();
// @ts-expect-error -- a function is no schema
validate(Number, 1);

typeOf(parseJson('')).is<Result<unknown, ParseError>>();
typeOf(parseJson('', length)).is<Result<number, Unreadable>>();
typeOf(prop({}, 'a')).is<Maybe<unknown>>();
typeOf(prop({}, 'a', z.string().nullable())).is<Maybe<string>>();

class Overdrawn extends Fault.define('Overdrawn') {
  constructor(readonly shortfall: number) {
    super();
  }
}

typeOf(parseResult('')).is<Result<unknown, unknown>>();
typeOf(parseResult('', { ok: length, faults: [Missing, Overdrawn] })).is<Result<number, unknown>>();
typeOf(parseResult('', { ok: standard, err: z.literal('banned') })).is<
  Result<User, 'banned' | Unreadable>
>();
// @ts-expect-error -- an annotation is no substitute for a schema
export const unchecked: Result<User, unknown> = parseResult('');
// @ts-expect-error -- not a class of faults
parseResult('', { faults: [RangeError] });
typeOf(parseMaybe('')).is<Result<Maybe<unknown>, ParseError>>();
typeOf(parseMaybe('', length)).is<Result<Maybe<number>, Unreadable>>();

enum Level {
  Low,
  High,
}
typeOf(parseEnum(Level, '')).is<Maybe<Level.Low | Level.High>>();
typeOf(parseEnum({ Red: 'r', Green: 'g' } as const, '')).is<Maybe<'r' | 'g'>>();

class Card extends Enumeration {
  static readonly Debit = new Card(1, 'Debit', 0);

  private constructor(
    id: number,
    name: string,
    readonly fee: number,
  ) {
    super(id, name);
  }
}
typeOf(Card.all()).is<Card[]>();
typeOf(Card.fromId(1)).is<Maybe<Card>>();
typeOf(Card.fromName('')).is<Maybe<Card>>();
// @ts-expect-error -- its ids are numbers
Card.fromId('1');
