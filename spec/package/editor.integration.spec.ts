import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import typescript from 'typescript';
import { repository } from '../support/run.js';

// What a user reads in the editor: hovers, completions, compile errors, and the declarations of their own package.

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

chained.recover({ });
later.recover({ });
// @ts-expect-error it is being typed
later.match(String, { });

chained.match(String, { NotFound: String, });
chained.recover({ NotFund: () => found });
Result.try(async () => 1);
chained.match(String, { NotFund: String, banned: (error) => error });
Result.fromNullable(1, NotFoundError);
`;
const file = path.join(repository, 'spec/editor.mts');
let service: typescript.LanguageService;
let program: typescript.Program;

beforeAll(() => {
  const options = {
    strict: true,
    declaration: true,
    types: [],
    target: typescript.ScriptTarget.ES2022,
    module: typescript.ModuleKind.NodeNext,
  };
  const readFile = (name: string) => (name === file ? source : typescript.sys.readFile(name));
  service = typescript.createLanguageService({
    fileExists: (name) => readFile(name) !== undefined,
    readFile,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => repository,
    getDefaultLibFileName: typescript.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptSnapshot: (name) => typescript.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getScriptVersion: () => '1',
  });
  program = service.getProgram()!;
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
    expect.stringMatching(/Property 'banned' is missing.*Overload 2/s),
    expect.stringContaining(`'No error has the code': "NotFund"`),
    expect.stringContaining('This callback is async: use AsyncResult'),
    expect.stringMatching(/'No error has the code': "NotFund".*Overload 2/s),
    expect.stringContaining('Pass an instance of the class'),
  ]);
});

test.each([
  ['chained.match(String, { NotFound: String, ', ['banned']],
  ['later.match(String, { ', ['NotFound', 'banned']],
  ['chained.recover({ ', ['NotFound', 'banned']],
  ['later.recover({ ', ['NotFound', 'banned']],
])('after `%s` the editor offers %j', (typed, codes) => {
  const position = source.indexOf(`${typed}})`) + typed.length;
  const offered = service.getCompletionsAtPosition(file, position, {})?.entries;
  expect(offered?.map(({ name }) => name).sort()).toEqual(codes);
});

test("inferred types can be written into a user's own declarations", () => {
  expect(texts(program.getDeclarationDiagnostics(program.getSourceFile(file)))).toEqual([]);
});
