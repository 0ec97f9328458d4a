import { escapeToken, unescapeToken } from '../../support/json-pointer.js';
import { percentDecoded } from '../percent-decoded.js';

export type Node = Record<string, unknown>;

export type Reference = Node & { $ref: string };

/** A value, and the keys that lead to it from the document's root. */
export interface Target {
  readonly value: unknown;
  readonly parent: Node;
  readonly keys: readonly string[];
}

/** A way through more `$ref`s than this is taken for a circle. */
const MAX_DETOURS = 50;

/** Whether a value has keys; an array's are its indexes. */
export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null;

export const isReference = (value: unknown): value is Reference =>
  isNode(value) && typeof value.$ref === 'string';

export const toPointer = (keys: readonly string[]): string =>
  ['#', ...keys.map((key) => escapeToken(key).replaceAll('%', '%25'))].join('/');

/**
 * Finds what a pointer such as `#/components/schemas/Pet` names. It forgives what other tools
 * forgive: a key that was not escaped, and a way that leads through another `$ref`.
 */
export function findTarget(document: Node, pointer: string, detours = 0): Target | undefined {
  if (!pointer.startsWith('#/') || detours > MAX_DETOURS) return undefined;
  let parent = document;
  let value: unknown = document;
  const keys: string[] = [];

  const segments = pointer.slice(2).split('/');
  for (const [index, segment] of segments.entries()) {
    if (!isNode(value)) return undefined;
    const node = value;
    const spellings = [unescapeToken(percentDecoded(segment)), unescapeToken(segment), segment];
    const key = spellings.find((spelling) => Object.hasOwn(node, spelling));
    if (key === undefined) {
      if (!isReference(node)) return undefined;
      const onward = [node.$ref, ...segments.slice(index)].join('/');
      return findTarget(document, onward, detours + 1);
    }
    parent = node;
    value = node[key];
    keys.push(key);
  }
  return { value, parent, keys };
}
