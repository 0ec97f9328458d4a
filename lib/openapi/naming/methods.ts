import { camelCase, Names } from './identifiers.js';

/** The language calls these on any object: with a `then`, awaiting the API would send a request. */
const RESERVED = ['then', 'toJSON', 'toString', 'valueOf', 'constructor'];

/** What an operation is named by. */
export interface Named {
  readonly id?: string | undefined;
  readonly method: string;
  readonly path: string;
}

/** The name of each operation's method: its id, else one such as `getPetsByPetId`. */
export function methodNames<Operation extends Named>(
  operations: readonly Operation[],
): Map<Operation, string> {
  return new Names(RESERVED).claimAll(
    operations,
    ({ id = '', method, path }) =>
      camelCase(id) || camelCase(`${method.toLowerCase()} ${path.replaceAll('{', ' by ')}`),
    ({ id }, name) => id === name,
  );
}
