import { AsyncResult, Result } from '../core/index.js';
import type { Fault } from '../faults/index.js';
import { loadDocument, normalise, type Api } from '../openapi/index.js';
import { plural } from '../support/plural.js';
import { usageError, type Arguments } from './command.js';
import { report } from './report.js';

/** The options of every command that reads an OpenAPI document. */
export const documentOptions = {
  tags: { type: 'string', multiple: true },
  operations: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'allow-remote': { type: 'boolean' },
} as const;

export const documentHelp = `\
  --tags <a,b>        Only the operations with one of these tags
  --operations <a,b>  Only these operations, by id, by name, or such as "GET /pets"
  --exclude <a,b>     Not these operations, nor those with these tags
  --allow-remote      Fetch the http and https URLs that $refs name`;

/** Reads the document that the arguments name, and reports its warnings. */
export function readApi(
  command: string,
  { positionals, values }: Arguments<typeof documentOptions>,
  readOnly = false,
): AsyncResult<Api, Fault> {
  return AsyncResult.gen(function* () {
    const [file, extra] = positionals;
    if (!file) return yield* Result.err(usageError(command, 'Name the OpenAPI document.'));
    if (extra !== undefined) {
      yield* Result.err(usageError(command, `Unexpected argument "${extra}" after the document.`));
    }

    const loaded = yield* loadDocument(file, { allowRemote: values['allow-remote'] });
    const api = yield* normalise(loaded.document, {
      tags: values.tags?.flatMap(split),
      operations: values.operations?.flatMap(split),
      exclude: values.exclude?.flatMap(split),
      readOnly,
    }).mapErr((error) => error.withContext(file));

    const warnings = [...loaded.warnings, ...api.warnings];
    for (const warning of warnings) report(`warning: ${warning}`);
    return { ...api, warnings };
  });
}

/** A list of commas alone stays as it is, to be refused rather than to select everything. */
function split(list: string): string[] {
  return list.match(/[^,\s]([^,]*[^,\s])?/g) ?? [list];
}

/** Such as `Petstore 1.0: 19 operations, 6 schemas, 0 warnings.` */
export function summarise(api: Api, operationsAs: 'operation' | 'tool'): string {
  const counts = [
    plural(api.operations.length, operationsAs),
    plural(api.schemas.size, 'schema'),
    plural(api.warnings.length, 'warning'),
  ];
  return `${`${api.title} ${api.version}`.trim() || 'Untitled API'}: ${counts.join(', ')}.`;
}
