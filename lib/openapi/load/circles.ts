import { percentDecoded, unescapeToken } from '../escapes.js';
import { isNode, isReference, toPointer, type Reference } from './pointer.js';

/** A way through more `$ref`s than this is taken for a circle. */
const MAX_HOPS = 1000;

/** The location that a reference's path names, seen from the file in which it stands. */
type Locate = (base: string, path: string) => string;

export function inCircle(reference: string): string {
  return `The $ref "${reference}" leads only to other $refs, in a circle.`;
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
  const isEndless = (start: Reference): boolean => {
    let file = location;
    let node: unknown = start;
    /** The keys that are still to be taken, the next one last. */
    const ahead: string[] = [];
    for (let hops = 0; isReference(node); hops++) {
      if (hops === MAX_HOPS) return true;
      const [path, pointer = ''] = node.$ref.split('#');
      // An anchor names a schema, not a way.
      if (/^[^/]/.test(pointer)) return false;
      if (path) file = locate(file, path);
      for (const token of pointer.split('/').filter(Boolean).reverse())
        ahead.push(unescapeToken(percentDecoded(token)));
      node = files.get(file);
      for (let key = ahead.at(-1); key !== undefined; key = ahead.at(-1)) {
        if (!isNode(node) || !Object.hasOwn(node, key)) break;
        node = node[key];
        ahead.pop();
      }
    }
    return false;
  };

  const keys: string[] = [];
  const search = (node: unknown): Reference | undefined => {
    if (!isNode(node)) return undefined;
    if (isReference(node) && isEndless(node)) return node;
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
