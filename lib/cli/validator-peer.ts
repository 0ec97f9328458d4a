import { createRequire } from 'node:module';
import path from 'node:path';
import { Result } from '../core/index.js';
import { VALIDATOR } from '../openapi/index.js';

/** Returns a warning if code in this folder could not import the validator. */
export function findMissingValidator(folder: string): string | undefined {
  const { resolve } = createRequire(path.resolve(folder, 'validation.ts'));
  return Result.try(() => resolve(VALIDATOR)).isOk
    ? undefined
    : `A client that is generated with --validate needs ${VALIDATOR}. Install it with: npm install ${VALIDATOR}@4`;
}
