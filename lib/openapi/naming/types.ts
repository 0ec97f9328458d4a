import type { Api } from '../model.js';
import { Names, pascalCase } from './identifiers.js';

export interface TypeNames {
  /** The type of each schema, by its `$ref`. */
  readonly schemas: ReadonlyMap<string, string>;
  /** The generated client's own types, which make way for schemas of the same name. */
  readonly api: string;
  readonly options: string;
  /** Gives a name for one more type, such as an operation's input. */
  readonly claim: (name: string, suffix: string) => string;
}

/**
 * No name is reserved: all keywords are in lower case, and generated code reaches what it needs of
 * the globals and the library in ways that a schema called `Record` or `Result` cannot shadow.
 */
export function typeNames({ schemas }: Api): TypeNames {
  const names = new Names();
  const claimed = names.claimAll(
    [...schemas],
    ([, { name, isInput }]) => (pascalCase(name) || 'Schema') + (isInput ? 'Input' : ''),
    ([, { name }], wanted) => name === wanted,
  );
  return {
    schemas: new Map(Array.from(claimed, ([[reference], name]) => [reference, name])),
    api: names.claim('Api'),
    options: names.claim('ApiOptions'),
    claim: (name, suffix) => names.claim(pascalCase(name) + suffix),
  };
}
