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
  /** Returns a name for the class of a fault with this code. */
  readonly claimFault: (code: string) => string;
}

/** A class is a value too, so it must not hide a global that compiled code or its importer needs. */
const GLOBALS = ['Blob', 'Error', 'Object', 'Promise', 'Symbol'];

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
  const reserved = new Set([...GLOBALS, ...claimed.values()]);
  return {
    schemas: new Map(Array.from(claimed, ([[reference], name]) => [reference, name])),
    api: names.claim('Api'),
    options: names.claim('ApiOptions'),
    claim: (name, suffix) => names.claim(pascalCase(name) + suffix),
    claimFault(code) {
      const name = pascalCase(code === code.toUpperCase() ? code.toLowerCase() : code);
      if (!/^\p{L}/u.test(name)) return names.claim(`Fault${name.slice(1)}`);
      return names.claim(reserved.has(name) ? `${name}Fault` : name);
    },
  };
}
