import type { TrailStep } from '../../core/index.js';
import type { SourceLocation } from '../flow.js';
import { framesOf, stackAbove, type Frame } from '../tracing/source.js';

/** What a place is called by where the stack has another name for it. */
const NAMES: Readonly<Partial<Record<string, string>>> = { attempt: 'try' };

/** The folders of twotrack's own code, in each copy that has been met. */
const ownFolders = new Set<string>();

/** A place in the user's code. Its stack is captured at once, and formatted only when it is read. */
export class Site {
  private stack: { stack?: unknown } | undefined;
  private steps: readonly TrailStep[] = [];
  /** Tells two calls on one line apart. */
  column = 0;

  private constructor(private readonly operation?: string) {}

  /**
   * The first place outside twotrack among so many frames above `boundary`, whose caller is ours.
   * Without an `operation`, that is the function of ours that was called there.
   */
  static above(boundary: (...args: never[]) => unknown, frames: number, operation?: string): Site {
    const site = new Site(operation);
    site.stack = stackAbove(boundary, frames);
    return site;
  }

  static at(operation: string, source: SourceLocation | undefined): Site {
    const site = new Site();
    site.steps = source ? [{ operation, ...source }] : [];
    return site;
  }

  /** The place, and then the user's callers; nothing if only twotrack was running. */
  read(): readonly TrailStep[] {
    if (!this.stack) return this.steps;
    const frames = framesOf(this.stack);
    this.stack = undefined;
    const folder = /^(.*[\\/])(?:dist|lib)[\\/]/.exec(frames[0]?.file ?? '')?.[1];
    if (folder !== undefined) ownFolders.add(folder);

    const first = frames.findIndex((frame) => !isOurs(frame) && !frame.file.startsWith('node:'));
    const [called, place] = [frames[first - 1], frames[first]];
    // A frame that merely awaits twotrack's work did not call it from there.
    if (!called || !place || place.isAwaiting || !isOurs(called)) return this.steps;
    const name = called.name?.replace(/^.*\./, '') ?? 'fn';
    const callers = frames
      .slice(first + 1)
      .filter((frame) => !isOurs(frame) && !/^node:|[\\/]node_modules[\\/]/.test(frame.file));
    this.column = place.column;
    this.steps = [
      stepAt(place, this.operation ?? NAMES[name] ?? name),
      ...callers.map((frame) => stepAt(frame, 'caller')),
    ];
    return this.steps;
  }
}

function isOurs({ file }: Frame): boolean {
  if (/[\\/]node_modules[\\/]twotrack[\\/]/.test(file)) return true;
  return [...ownFolders].some(
    (folder) => file.startsWith(folder) && /^(dist|lib)[\\/]/.test(file.slice(folder.length)),
  );
}

function stepAt({ file, line, name }: Frame, operation: string): TrailStep {
  return { operation, file, line, ...(name !== undefined && { function: name }) };
}
