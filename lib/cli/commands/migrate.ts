import { statSync } from 'node:fs';
import path from 'node:path';
import { AsyncResult, Result } from '../../core/index.js';
import { diffOf, encodeChanges, planMigration, type Migration } from '../../migrate/index.js';
import { plural } from '../../support/plural.js';
import { CommandError, failure } from '../command-error.js';
import { parseArguments, usageError, type Command } from '../command.js';
import { report } from '../report.js';
import { checkWritable, writeFiles } from '../write-files.js';

const options = { project: { type: 'string' }, write: { type: 'boolean' } } as const;

export const migrate: Command = {
  summary: 'Move a project from neverthrow to twotrack',

  help: `Usage: twotrack migrate neverthrow [options]

Rewrites the uses of neverthrow, which must still be installed, and lists what is left
to do. Without --write it prints the changes as a diff.

Options:
  --project <file>  The tsconfig; tsconfig.json by default
  --write           Change the files`,

  run: (args) =>
    AsyncResult.gen(function* () {
      const { positionals, values } = yield* parseArguments('migrate', args, options);
      if (positionals.join() !== 'neverthrow')
        yield* Result.err(usageError('migrate', 'Name the library to move from: neverthrow.'));
      const config = yield* configAt(values.project ?? '.');

      const migration = yield* planMigration(config, (message) => {
        report(`${message}…`);
      });
      if (values.write) yield* write(migration);
      else
        for (const { file, before, edits } of migration.changes)
          process.stdout.write(diffOf(shown(file), before, edits));
      summarise(migration, values.write ?? false);
    }),
};

function write({ changes }: Migration): AsyncResult<void, CommandError> {
  return AsyncResult.try(
    () => {
      for (const { file } of changes) checkWritable(file);
      return writeFiles(encodeChanges(changes));
    },
    (cause) => failure('Nothing was written', cause),
  );
}

function configAt(given: string): Result<string, CommandError> {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const config = path.resolve(given, isFolder ? 'tsconfig.json' : '');
  return Result.okIf(
    statSync(config, { throwIfNoEntry: false }) !== undefined,
    config,
    () => new CommandError(`There is no ${shown(config)}. Name the tsconfig with --project.`),
  );
}

function summarise(
  { fileCount, changes, errorsBefore, errorsAfter, notes }: Migration,
  isWritten: boolean,
): void {
  const edits = plural(
    changes.reduce((sum, change) => sum + change.edits.length, 0),
    'edit',
  );
  report(
    `${isWritten ? 'Changed' : 'Would change'} ${changes.length} of ${plural(fileCount, 'file')}, with ${edits}.`,
  );
  report(`Type errors: ${errorsBefore} before, ${errorsAfter} after.`);
  report(
    notes.length > 0
      ? `Left to do: ${plural(notes.length, 'place')}.`
      : 'Nothing is left to do by hand.',
  );
  for (const { file, line, message } of notes) report(`  ${shown(file)}:${line}: ${message}`);
  if (changes.length > 0)
    report(
      isWritten
        ? 'Add twotrack to your dependencies, and run your formatter and your tests.'
        : 'To change the files, add --write.',
    );
}

function shown(file: string): string {
  return path.relative('.', file).replaceAll(path.sep, '/');
}
