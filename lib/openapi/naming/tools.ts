import { createHash } from 'node:crypto';
import { methodNames, type Named } from './methods.js';

const MAX_LENGTH = 64;

/**
 * A tool is named like its client method. Where that name is contested, or one that MCP clients
 * refuse, it ends in a digest of the method and path: unlike a counter, that survives reordering.
 */
export function toolNames<Operation extends Named>(
  operations: readonly Operation[],
): Map<Operation, string> {
  const wishes = operations.flatMap((operation) => [...methodNames([operation])]);
  const counts = new Map<string, number>();
  for (const [, wish] of wishes) counts.set(wish, (counts.get(wish) ?? 0) + 1);

  const taken = new Set(counts.keys());
  const withDigest = ({ method, path }: Operation, wish: string): string => {
    const stem = wish.normalize('NFKD').replace(/[^\w-]/g, '') || 'tool';
    const hash = createHash('sha256');
    let name: string;
    do {
      const digest = hash.update(`${method} ${path}`).copy().digest('hex');
      name = `${stem.slice(0, MAX_LENGTH - 9)}_${digest.slice(0, 8)}`;
    } while (taken.has(name));
    taken.add(name);
    return name;
  };
  return new Map(
    wishes.map(([operation, wish]) => [
      operation,
      counts.get(wish) === 1 && isAccepted(wish) ? wish : withDigest(operation, wish),
    ]),
  );
}

/** The MCP package keeps tools in a plain object, where `hasOwnProperty` looks taken. */
function isAccepted(name: string): boolean {
  return /^[\w-]+$/.test(name) && name.length <= MAX_LENGTH && !(name in Object.prototype);
}
