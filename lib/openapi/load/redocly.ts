import type * as Redocly from '@redocly/openapi-core';
import { Result } from '../../core/index.js';
import { propertyOf } from '../../support/property.js';
import { DocumentError } from '../document-error.js';

/** Loads the optional peer. One JSON file does without it, and so without its start-up time. */
export async function importRedocly(file: string): Promise<Result<typeof Redocly, DocumentError>> {
  try {
    return Result.ok(await import('@redocly/openapi-core'));
  } catch (cause) {
    if (propertyOf(cause, 'code') !== 'ERR_MODULE_NOT_FOUND') throw cause;
    const message =
      'Reading YAML, or a document of several files, needs @redocly/openapi-core. ' +
      'Install it with: npm install --save-dev @redocly/openapi-core@2';
    return Result.err(new DocumentError(message, { place: file, cause }));
  }
}
