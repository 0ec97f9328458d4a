import { AsyncResult, Result } from '../../core/index.js';
import { emitClient } from '../../openapi/index.js';
import { parseArguments, usageError, type Command } from '../command.js';
import { checkOutput, writeOutput } from '../output.js';
import { documentHelp, documentOptions, readApi, summarise } from '../read-api.js';
import { report, warnInto } from '../report.js';
import { findMissingValidator } from '../validator-peer.js';

const options = {
  ...documentOptions,
  out: { type: 'string' },
  check: { type: 'boolean' },
  faults: { type: 'boolean' },
  validate: { type: 'boolean' },
} as const;

export const openapi: Command = {
  summary: 'Generate a typed client from an OpenAPI document',

  help: `Usage: twotrack openapi <document> --out <folder> [options]

Generates a typed client from an OpenAPI 3 or Swagger 2.0 document, in JSON or YAML.

Options:
  --out <folder>      Where to write index.ts and what it imports
  --check             Write nothing, and exit with 1 if the files are stale
  --faults            Make a fault class of each error schema with a constant code
  --validate          Check each success against its schema, with @cfworker/json-schema
${documentHelp}`,

  run: (args) =>
    AsyncResult.gen(function* () {
      const given = yield* parseArguments('openapi', args, options);
      const out = yield* Result.fromNullable(given.values.out, () =>
        usageError('openapi', 'Name the output folder with --out.'),
      );

      const api = yield* readApi('openapi', given);
      const { check, faults, validate } = given.values;
      const warnings = [...api.warnings];
      const warn = warnInto(warnings);
      const missing = validate ? findMissingValidator(out) : undefined;
      if (missing !== undefined) warn(missing);
      const files = emitClient(api, { faults, validate, warn });
      const outcome = yield* (check ? checkOutput : writeOutput)(out, files);
      report(`${summarise({ ...api, warnings }, 'operation')} ${outcome}`);
    }),
};
