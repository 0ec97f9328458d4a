import {
  declarationsOf,
  isHidden,
  isNode,
  listOf,
  partsOf,
  type Direction,
  type Node,
} from './document.js';
import type { Example } from './examples.js';

const PRELUDE = `import type { ErrOf, OkOf } from 'twotrack';
import type * as generated from './index.js';
type Api = ReturnType<typeof generated.createApi>;
type Method = (...parameters: never[]) => unknown;
type Input<M extends Method> = Parameters<M>[0];
type Value<M extends Method> = OkOf<Awaited<ReturnType<M>>>;
type Failure<M extends Method> = ErrOf<Awaited<ReturnType<M>>>;
type ErrorBody<E, Status> = E extends { code: 'Response'; status: infer S; body: infer Body } ? (Status extends S ? Body : never) : never;
type Member<T, Key> = unknown extends T ? unknown : T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type Item<T> = unknown extends T ? unknown : T extends readonly (infer Element)[] ? Element : never;
declare function the<T>(): T;`;

/** The number of the line that holds the first example. */
export const FIRST_LINE = PRELUDE.split('\n').length + 1;

/**
 * A module with a line for each example, which compiles if the example fits its generated type. The
 * example is written as a type: a literal would be refused for properties of another branch.
 */
export function assignmentsOf(document: Node, examples: readonly Example[]): string {
  const lines = examples.map(
    ({ type, value, schema, direction }) =>
      `the<${typeOf(document, direction, value, [schema])}>() satisfies ${type};`,
  );
  // Unescaped, these two would count as line ends.
  return [PRELUDE, ...lines]
    .join('\n')
    .replaceAll('\u2028', '\\u2028')
    .replaceAll('\u2029', '\\u2029');
}

/** A value's own type, less the properties that its schemas do not declare or hide in this direction. */
function typeOf(
  document: Node,
  direction: Direction,
  value: unknown,
  schemas: readonly unknown[],
): string {
  const parts = partsOf(document, schemas);
  const inner = (member: unknown, its: readonly unknown[]) =>
    typeOf(document, direction, member, its);

  if (Array.isArray(value)) {
    const items = parts.flatMap((part) => [part.items, ...listOf(part.prefixItems)]);
    return `[${value.map((item) => inner(item, items)).join(', ')}]`;
  }
  if (!isNode(value)) {
    const isBytes = typeof value === 'string' && parts.some(({ format }) => format === 'binary');
    return isBytes ? 'Blob' : JSON.stringify(value);
  }

  const extras = parts
    .flatMap((part) => [part.additionalProperties, part.patternProperties && true])
    .filter(Boolean);
  const isFree = !parts.some((part) => part.properties);
  const members = Object.entries(value).flatMap(([name, member]) => {
    const declared = declarationsOf(parts, name);
    const isKept =
      declared.length > 0
        ? declared.some((schema) => !isHidden(document, schema, direction))
        : isFree || extras.length > 0 || parts.some((part) => listOf(part.required).includes(name));
    return isKept ? `${JSON.stringify(name)}: ${inner(member, [...declared, ...extras])}` : [];
  });
  return `{ ${members.join('; ')} }`;
}
