/** How deep schemas may nest, and how many references may lead straight to one another. */
export const MAX_DEPTH = 128;

/** How many schemas, nested ones included, a model may hold. */
export const MAX_SCHEMAS = 2_000_000;

/** Ends the work from any depth. `normalise` turns it into a `DocumentError`. */
export class NormaliseError extends Error {}

export function checkDepth(depth: number, pointer: string): void {
  if (depth <= MAX_DEPTH) return;
  const place = pointer.length > 200 ? `${pointer.slice(0, 200)}…` : pointer;
  throw new NormaliseError(
    `Schemas or references are nested more than ${MAX_DEPTH} deep at ${place}`,
  );
}
