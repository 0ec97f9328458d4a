import type { Flow, SourceLocation } from '../flow.js';

/** The key of an excerpt: `file:line`, with `@run` after a restart, since the file may have changed. */
export function placeKey({ file, line }: SourceLocation, run = 1): string {
  return run > 1 ? `${file}:${line}@${run}` : `${file}:${line}`;
}

/** The source locations that the flows name, by the keys of their excerpts. */
export function placesIn(flows: readonly Flow[]): Map<string, SourceLocation> {
  const places = new Map<string, SourceLocation>();
  for (const flow of flows) {
    for (const { source } of [flow, ...flow.steps])
      if (source) places.set(placeKey(source, flow.run), source);
  }
  return places;
}
