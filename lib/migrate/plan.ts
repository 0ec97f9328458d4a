import { readFileSync } from 'node:fs';
import type typescript from 'typescript';
import { Result } from '../core/index.js';
import { plural } from '../support/plural.js';
import { applied, lineAt, moved, ordered, type Edit } from './edits.js';
import { MigrationError } from './migration-error.js';
import { loadCompiler, type Compiler } from './project/compiler.js';
import type { Rewritten } from './project/files.js';
import { Programs, type Source } from './project/programs.js';
import { readWorkspace } from './project/projects.js';
import { rewriteFile } from './rewrite-file.js';
import type { Note, Rewriter } from './rewriter.js';
import { CHANGED } from './rules/methods.js';
import { isNeverthrow, Symbols } from './symbols.js';

/** All that moving a project comes to. Nothing has been written. */
export interface Migration {
  readonly fileCount: number;
  readonly changes: readonly (Rewritten & { readonly edits: readonly Edit[] })[];
  readonly errorsBefore: number;
  readonly errorsAfter: number;
  /** What is left to do, with the new type errors. */
  readonly notes: readonly Note[];
}

type Sources = ReadonlyMap<string, Source>;

const MENTION = new RegExp(`['"]neverthrow['"]|\\.(${[...CHANGED].join('|')})\\(`, 'g');

export function planMigration(
  config: string,
  onProgress: (message: string) => void,
): Result<Migration, MigrationError> {
  return Result.gen(function* () {
    const ts = yield* loadCompiler(config);
    const { projects, unread } = yield* readWorkspace(ts, config);
    const programs = new Programs(ts, projects);
    onProgress(`Reading the project with TypeScript ${ts.version}`);
    const before = programs.sources();
    yield* checkInstalled(before);

    onProgress(`Checking the types of ${plural(before.size, 'file')}`);
    const known = errorsIn(ts, before);
    onProgress('Finding the uses of neverthrow');
    const isOwn = ({ fileName }: typescript.SourceFile): boolean => before.has(fileName);
    const rewriters = [...before.values()].map((source) => rewriteFile(ts, source, isOwn));

    onProgress('Checking the types afterwards');
    let after = before;
    do {
      const texts = changesOf(rewriters).map(({ file, after: text }) => [file, text] as const);
      after = texts.length > 0 ? programs.sources(new Map(texts)) : before;
    } while (rewriters.filter((rewriter) => withdraw(rewriter, after)).length > 0);

    const errors = after === before ? known : errorsIn(ts, after);
    const notes = [
      ...rewriters.flatMap((rewriter) => notesOf(rewriter, after, known, errors)),
      ...unread.flatMap(mentionsIn),
    ];
    return {
      fileCount: before.size,
      changes: changesOf(rewriters),
      errorsBefore: known.length,
      errorsAfter: errors.length,
      notes,
    };
  });
}

function checkInstalled(sources: Sources): Result<void, MigrationError> {
  const lost = [...sources.values()].find(
    ({ file, program }) =>
      /from ['"]neverthrow['"]/.test(file.text) && !program.getSourceFiles().some(isNeverthrow),
  );
  const message = `${lost?.file.fileName ?? ''} imports neverthrow, which cannot be found. Its uses are found by their types, so install it first.`;
  return lost ? Result.err(new MigrationError(message)) : Result.ok();
}

function changesOf(rewriters: readonly Rewriter[]): Migration['changes'] {
  return rewriters.flatMap(({ file: { fileName, text }, edits: made }) => {
    const edits = ordered(made);
    const after = applied(text, edits);
    return after === text ? [] : [{ file: fileName, before: text, after, edits }];
  });
}

/**
 * Takes back the edits of methods whose receiver is still neverthrow's, as one is that a dependency
 * hands to a callback: there `!result.isOk` would compile, and never be true.
 */
function withdraw(rewriter: Rewriter, after: Sources): boolean {
  const { ts, edits, remarks } = rewriter;
  const source = after.get(rewriter.file.fileName);
  const members = new Map(
    edits.flatMap(({ member }) =>
      member === undefined ? [] : [[moved(member, edits), member] as const],
    ),
  );
  if (!source || members.size === 0) return false;

  const symbols = new Symbols(ts, source.program.getTypeChecker());
  const stayed = new Set<number | undefined>();
  const visit = (node: typescript.Node): void => {
    node.forEachChild(visit);
    const position = ts.isPropertyAccessExpression(node)
      ? members.get(node.name.getStart())
      : undefined;
    if (position === undefined || !ts.isPropertyAccessExpression(node)) return;
    const receiver = symbols.checker.getNonNullableType(
      symbols.checker.getTypeAtLocation(node.expression),
    );
    const variants = receiver.isUnion() ? receiver.types : [receiver];
    if (!variants.some((one) => symbols.keyOf(one.getProperty('andThen')) !== undefined)) return;
    stayed.add(position);
    remarks.push({
      position,
      message:
        "This is still neverthrow's Result, and so is left as it was. Convert it with Result.adopt",
    });
  };
  visit(source.file);
  rewriter.edits = edits.filter(({ member }) => member === undefined || !stayed.has(member));
  return stayed.size > 0;
}

/** A type error, at an offset. */
interface Complaint {
  readonly file: string;
  readonly position: number;
  readonly message: string;
}

function errorsIn(ts: Compiler, sources: Sources): Complaint[] {
  return [...sources.values()].flatMap(({ file, program }) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, code, messageText }) => ({
        file: file.fileName,
        position: start,
        message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').replace(/\n[^]*/, '')}`,
      }),
    ),
  );
}

/** The remarks of a file, and its type errors on lines that had none and have no remark. */
function notesOf(
  { file, edits, remarks }: Rewriter,
  after: Sources,
  known: readonly Complaint[],
  errors: readonly Complaint[],
): Note[] {
  const { fileName } = file;
  const { text } = after.get(fileName)?.file ?? file;
  const noteAt = (position: number, message: string): Note => ({
    file: fileName,
    line: lineAt(text, position),
    message,
  });
  const ofFile = (all: readonly Complaint[]): Complaint[] =>
    all.filter((error) => error.file === fileName);
  const notes = remarks.map(({ position, message }) => noteAt(moved(position, edits), message));
  const explained = new Set(
    [...notes, ...ofFile(known).map(({ position }) => noteAt(moved(position, edits), ''))].map(
      ({ line }) => line,
    ),
  );
  const fresh = ofFile(errors)
    .map(({ position, message }) => noteAt(position, message))
    .filter(({ line }) => !explained.has(line));
  return [...notes, ...fresh].sort((one, other) => one.line - other.line);
}

function mentionsIn(file: string): Note[] {
  const text = readFileSync(file, 'utf8');
  const lines = new Set([...text.matchAll(MENTION)].map(({ index }) => lineAt(text, index)));
  return [...lines].map((line) => ({
    file,
    line,
    message: 'The compiler does not read this file, so rewrite it by hand',
  }));
}
