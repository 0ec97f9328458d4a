import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import typescript from 'typescript';
import { repository } from '../support/run.js';

// What a user reads in the editor: hovers, compile errors, and the declarations of their own package.

const source = `
import { AsyncResult, Fault, Maybe, NotFoundError, Result } from 'twotrack';
export interface User { id: number }
export class Expired extends Fault.define('Expired') {}
declare const found: Result<User, NotFoundError>;

export const chained = found.ensure((user) => user.id > 0, 'banned');
export const later = chained.mapAsync(async (user) => user.id);
export const awaited = await later;
export const combined = Result.all({ found, count: Result.ok(1) });
export const generated = Result.gen(function* () { return yield* chained; });
export const generatedLater = AsyncResult.gen(function* () { return yield* later; });
export const recovered = chained.recover({ NotFound: () => Result.err(new Expired()) });
export const tried = Result.try(() => 1);
export const empty = Maybe.none<User>();
export const optional = Maybe.from([found].at(0)).andThen((one) => one.toMaybe());
export const generic = <T, E>(result: Result<T, E>) => Result.gen(function* () { return yield* result; });

chained.match(String, { NotFound: String });
chained.recover({ NotFund: () => found });
Result.try(async () => 1);
`;
const file = path.join(repository, 'spec/editor.mts');
let program: typescript.Program;

beforeAll(() => {
  const options = {
    strict: true,
    declaration: true,
    types: [],
    target: typescript.ScriptTarget.ES2022,
    module: typescript.ModuleKind.NodeNext,
  };
  const host = typescript.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : typescript.sys.readFile(name));
  program = typescript.createProgram([file], options, host);
});

function hover(name: string) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.typeToString(
    checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module)!),
  );
}

const texts = (diagnostics: readonly typescript.Diagnostic[]) =>
  diagnostics.map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText, '\n'));

test.each([
  ['chained', 'Result<User, NotFoundError | "banned">'],
  ['later', 'AsyncResult<number, NotFoundError | "banned">'],
  ['awaited', 'Result<number, NotFoundError | "banned">'],
  ['combined', 'Result<{ found: User; count: number; }, NotFoundError>'],
  ['generated', 'Result<User, NotFoundError | "banned">'],
  ['generatedLater', 'AsyncResult<number, NotFoundError | "banned">'],
  ['recovered', 'Result<User, "banned" | Expired>'],
  ['tried', 'Result<number, UnexpectedError>'],
  ['empty', 'Maybe<User>'],
  ['optional', 'Maybe<User>'],
  ['generic', '<T, E>(result: Result<T, E>) => Result<T, E>'],
])('the hover on %s reads %s', (name, expected) => {
  expect(hover(name)).toBe(expected);
});

test('compile errors name the cause', () => {
  expect(texts(program.getSemanticDiagnostics(program.getSourceFile(file)))).toEqual([
    expect.stringContaining("Property 'banned' is missing"),
    expect.stringContaining(`'No error has the code': "NotFund"`),
    expect.stringContaining('This callback is async: use AsyncResult'),
  ]);
});

test("inferred types can be written into a user's own declarations", () => {
  expect(texts(program.getDeclarationDiagnostics(program.getSourceFile(file)))).toEqual([]);
});
