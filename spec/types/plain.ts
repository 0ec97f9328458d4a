import { Result, type ParseError } from 'twotrack';
import { toPlain, type PlainResult, type ProblemBody } from 'twotrack/http';
import { fromPlain } from 'twotrack/parse';
import { count, Gone, laterCount, Missing, nickname, typeOf, type User } from './fixtures.js';

declare const found: Result<User, Missing | Gone>;

typeOf(toPlain(count)).is<PlainResult<number, Gone>>();
typeOf(toPlain(laterCount)).is<Promise<PlainResult<number, Gone>>>();
typeOf(toPlain(Promise.resolve(count))).is<Promise<PlainResult<number, Gone>>>();
typeOf(toPlain(Result.ok(nickname))).is<PlainResult<string | null, never>>();

const plain = toPlain(found);
if (plain.isOk) typeOf(plain.value).is<User>();
if (plain.isErr) typeOf(plain.error).is<ProblemBody<Missing | Gone>>();
if (plain.isErr) typeOf(plain.error.code).is<'Missing' | 'Gone'>();

const revived = fromPlain(plain, { faults: [Missing, Gone] });
typeOf(revived).is<Result<User, Missing | Gone | ParseError>>();

const partly = fromPlain(plain, { faults: [Missing] });
if (partly.isErr) typeOf(partly.error.code).is<'Missing' | 'Gone' | 'Parse'>();
if (partly.isErr && partly.error.code === 'Missing') typeOf(partly.error).is<Missing>();
if (partly.isErr && partly.error.code === 'Gone') typeOf(partly.error.status).is<number>();

typeOf(fromPlain(JSON.parse('{}') as unknown).value).is<unknown>();

// @ts-expect-error A value is no outcome.
toPlain(1);
