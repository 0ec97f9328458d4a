import type { TypeNames } from '../naming/types.js';
import type { Scope } from './schema-type.js';

/** A scope that remembers whether its file names a schema's type. */
export interface FileScope extends Scope {
  readonly isUsed: () => boolean;
}

export function scopeOf({ schemas }: TypeNames, prefix: string): FileScope {
  let isUsed = false;
  return {
    blob: [...schemas.values()].includes('Blob') ? 'globalThis.Blob' : 'Blob',
    nameOf(reference) {
      const name = schemas.get(reference);
      if (name === undefined) throw new TypeError(`The model lacks the schema ${reference}`);
      isUsed = true;
      return prefix + name;
    },
    isUsed: () => isUsed,
  };
}

/** The import is left out if it is unused, for projects that compile with `noUnusedLocals`. */
export function schemasImportOf(scope: FileScope): string[] {
  return scope.isUsed() ? ['import type * as schemas from "./schemas.js";'] : [];
}
