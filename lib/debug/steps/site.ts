import type { TrailStep } from '../../core/index.js';
import type { SourceLocation } from '../flow.js';
import { framesAbove, type Boundary, type Frame } from './stack.js';

/** A call of twotrack. The same call with the same stack is the same object each time. */
export interface Site {
  /** The nearest frame, which a flow shows for a step. */
  readonly source: SourceLocation | undefined;
  /** The call in the user's code, and then its callers. It is empty if only twotrack was running. */
  readonly steps: readonly TrailStep[];
  /** The file, line and column of that call. */
  readonly position: string;
  /** Whether that call is at the top level of a module. */
  readonly isTopLevel: boolean;
}

/** The public names of functions that have another name on the stack. */
const PUBLIC_NAMES: Readonly<Partial<Record<string, string>>> = { attempt: 'try' };

/** The folder of each copy of twotrack that has been seen. */
const ownFolders = new Set<string>();

const sites = new WeakMap<readonly Frame[], Map<string, Site>>();

/** Returns the site from which the intercepted `method` was called. */
export function methodSite(method: Boundary, limit: number): Site {
  const frames = framesAbove(method, limit);
  // A built-in caller, such as `Array.map`, has no file.
  return siteOf(frames.length > 0 ? frames : framesAbove(method, limit + 2), method.name);
}

/**
 * Returns the site that led the core to call `hook`. By default, its operation is the function of
 * twotrack that the user called.
 */
export function hookSite(hook: Boundary, limit: number, operation?: string): Site {
  return siteOf(framesOfHook(hook, limit), operation ?? 'fn', operation);
}

/** Returns the place that called `hook` through `depth` frames of the core. It works in a bundle too. */
export function hookSource(hook: Boundary, depth: number): SourceLocation | undefined {
  // Each frame costs time, so more are captured only past a `gen`, or a frame without a file.
  for (const limit of [depth + 1, depth + 3]) {
    const frames = framesOfHook(hook, limit).slice(depth);
    const frame = frames.find(({ name = '' }) => !/^(?:\w+\.)?gen$/.test(name));
    if (frame) return { file: frame.file, line: frame.line };
  }
  return undefined;
}

/** A hook's caller is twotrack, which tells where that copy of the package is. */
function framesOfHook(hook: Boundary, limit: number): readonly Frame[] {
  const frames = framesAbove(hook, limit);
  if (sites.has(frames)) return frames;
  sites.set(frames, new Map());
  const folder = /^(.*[\\/])(?:dist|lib)[\\/]/.exec(frames[0]?.file ?? '')?.[1];
  if (folder !== undefined) ownFolders.add(withSlashes(folder));
  return frames;
}

function siteOf(frames: readonly Frame[], name: string, operation?: string): Site {
  const byName = sites.get(frames) ?? new Map<string, Site>();
  const site = byName.get(name) ?? createSite(frames, name, operation);
  sites.set(frames, byName.set(name, site));
  return site;
}

function createSite(frames: readonly Frame[], defaultName: string, operation?: string): Site {
  const source = frames[0] && { file: frames[0].file, line: frames[0].line };
  const index = frames.findIndex((frame) => !isOurs(frame) && !frame.file.startsWith('node:'));
  const [called, place, caller] = [frames[index - 1], frames[index], frames[index + 1]];
  // A frame that merely awaits twotrack's work did not call twotrack from there.
  if (!place || place.isAwaiting || (called && !isOurs(called)))
    return { source, steps: [], position: '', isTopLevel: false };

  const name = called?.name?.replace(/^.*\./, '') ?? defaultName;
  const callers = frames
    .slice(index + 1)
    .filter((frame) => !isOurs(frame) && !/^node:|[\\/]node_modules[\\/]/.test(frame.file));
  return {
    source,
    steps: [
      stepAt(place, operation ?? PUBLIC_NAMES[name] ?? name),
      ...callers.map((frame) => stepAt(frame, 'caller')),
    ],
    position: `${place.file}:${place.line}:${place.column}`,
    isTopLevel: caller?.file.startsWith('node:internal/modules/') ?? false,
  };
}

function isOurs(frame: Frame): boolean {
  const file = withSlashes(frame.file);
  if (file.includes('/node_modules/twotrack/')) return true;
  return [...ownFolders].some(
    (folder) => file.startsWith(`${folder}dist/`) || file.startsWith(`${folder}lib/`),
  );
}

function withSlashes(file: string): string {
  return file.replaceAll('\\', '/');
}

function stepAt({ file, line, name }: Frame, operation: string): TrailStep {
  return { operation, file, line, ...(name !== undefined && { function: name }) };
}
