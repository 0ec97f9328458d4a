import type { Excerpt, Flow } from '../../debug/index.js';
import { excerptIn, placesIn, readSource, type SourceFile } from '../../debug/internal.js';

/**
 * The source of the recorded flows. A file is read once in each run, when a flow first names it, so
 * later edits do not change what the flows of that run show.
 */
export class RecordedSource {
  readonly excerpts = new Map<string, Excerpt>();
  private readonly files = new Map<string, SourceFile | undefined>();
  private run: number | undefined;

  /** Keeps the lines around a flow's places. `processStart` is when the flow's process started. */
  add(flow: Flow, processStart = Infinity): void {
    if (flow.run !== this.run) this.files.clear();
    this.run = flow.run;
    for (const [key, { file: name, line }] of placesIn([flow])) {
      if (this.excerpts.has(key)) continue;
      if (!this.files.has(name)) this.files.set(name, readSource(name));
      const file = this.files.get(name);
      const excerpt = excerptIn(file, line);
      if (!file || !excerpt) continue;
      this.excerpts.set(key, file.modified > processStart ? { ...excerpt, edited: true } : excerpt);
    }
  }

  /** Forgets the excerpts that none of these flows names. */
  keepOnly(flows: readonly Flow[]): void {
    const places = placesIn(flows);
    for (const key of this.excerpts.keys()) if (!places.has(key)) this.excerpts.delete(key);
  }
}
