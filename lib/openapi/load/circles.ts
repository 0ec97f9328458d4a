import { unescapeToken } from '../../support/json-pointer.js';
import { percentDecoded } from '../percent-decoded.js';
import { isNode, isReference, toPointer, type Reference } from './pointer.js';

/** A pointer whose way leads through more `$ref`s than this is taken for a circle. */
const MAX_DETOURS = 1000;

/** The location that a reference's path names, seen from the file in which it stands. */
type Locate = (base: string, path: string) => string;

export function inCircle(reference: string): string {
  return `The $ref "${reference}" leads only to other $refs, in a circle.`;
}

/** Where the way of a reference starts, and the keys that it takes from there. */
interface Way {
  readonly file: string;
  readonly root: unknown;
  readonly keys: readonly string[];
}

/** Makes a test of whether a reference leads on for ever. It remembers those that end. */
export function circleTest(
  wayOf: (reference: string, file: string) => Way,
): (start: Reference, file: string) => boolean {
  const ending = new Set<Reference>();
  return (start, home) => {
    const chain = new Set<Reference>();
    /** The keys that are still to be taken, the next one last. */
    const ahead: string[] = [];
    let [node, file, detours]: [unknown, string, number] = [start, home, 0];
    while (isReference(node) && (ahead.length > 0 || !ending.has(node))) {
      if (ahead.length > 0 ? ++detours > MAX_DETOURS : chain.has(node)) return true;
      if (ahead.length === 0) chain.add(node);
      const way = wayOf(node.$ref, file);
      ({ root: node, file } = way);
      for (const key of way.keys.toReversed()) ahead.push(key);
      for (let key = ahead.at(-1); key !== undefined; key = ahead.at(-1)) {
        if (!isNode(node) || !Object.hasOwn(node, key)) break;
        node = node[key];
        ahead.pop();
      }
    }
    for (const link of chain) ending.add(link);
    return false;
  };
}

/**
 * A reference in the file at `location` that leads on for ever, as far as the files that have been
 * read can tell. So a circle shows when the last of its files arrives.
 */
export function findCircle(
  location: string,
  files: ReadonlyMap<string, unknown>,
  locate: Locate,
): { reference: string; pointer: string } | undefined {
  const isEndless = circleTest((reference, base) => {
    const [path, pointer = ''] = reference.split('#');
    const file = path ? locate(base, path) : base;
    const keys = pointer
      .split('/')
      .filter(Boolean)
      .map((token) => unescapeToken(percentDecoded(token)));
    // An anchor names a schema, not a way.
    return { file, root: /^[^/]/.test(pointer) ? undefined : files.get(file), keys };
  });

  const keys: string[] = [];
  const search = (node: unknown): Reference | undefined => {
    if (!isNode(node)) return undefined;
    if (isReference(node) && isEndless(node, location)) return node;
    for (const key of Object.keys(node)) {
      const found = search(Reflect.get(node, key));
      if (!found) continue;
      keys.unshift(key);
      return found;
    }
    return undefined;
  };
  const found = search(files.get(location));
  return found && { reference: found.$ref, pointer: keys.length > 0 ? toPointer(keys) : '' };
}
