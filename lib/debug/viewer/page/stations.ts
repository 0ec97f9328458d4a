import type { Flow, Snapshot, SourceLocation, Step } from '../../flow.js';
import { callLabel, markOf } from '../../wording.js';

/** How something is drawn: each tone has a colour and an icon. */
export type Tone = 'ok' | 'err' | 'handled' | 'threw' | 'skipped' | 'start' | 'active' | 'dropped';

export type Rail = 'success' | 'failure';

/** A step, or the start of the flow, with its place on the railway. */
export interface Station {
  readonly id: number;
  readonly operation: string;
  readonly tone: Tone;
  readonly rail: Rail;
  /** Absent at the start, and after a step that is unfinished or was left out. */
  readonly previous: Station | undefined;
  readonly snapshot: Snapshot | undefined;
  readonly source: SourceLocation | undefined;
  readonly step?: Step;
}

export const TONE_NAMES: Record<Tone, string> = {
  ok: 'ok',
  err: 'error',
  handled: 'handled',
  threw: 'threw',
  skipped: 'skipped',
  start: 'start',
  active: 'active',
  dropped: 'dropped',
};

export function stationsOf({ origin, source, steps }: Flow): Station[] {
  const start: Station = {
    id: 0,
    operation: 'start',
    tone: !origin || origin.track === 'ok' ? 'start' : origin.track,
    rail: !origin || origin.track === 'ok' ? 'success' : 'failure',
    previous: undefined,
    snapshot: origin?.snapshot,
    source,
  };
  const stations = new Map([[0, start]]);
  for (const step of steps) {
    const { id, operation, snapshot, source } = step;
    const previous = stations.get(step.after);
    const rail = railOf(step, previous);
    stations.set(id, { id, operation, tone: markOf(step), rail, previous, snapshot, source, step });
  }
  return [...stations.values()];
}

function railOf({ track }: Step, previous: Station | undefined): Rail {
  if (track === 'skipped') return previous?.rail ?? 'success';
  return track === 'ok' ? 'success' : 'failure';
}

/** Splits stations into lines. A station's first successor continues its line; others branch. */
export function linesOf(stations: readonly Station[]): Station[][] {
  const lines: Station[][] = [];
  const byLastStation = new Map<Station | undefined, Station[]>();
  for (const station of stations) {
    const line = byLastStation.get(station.previous) ?? [];
    if (line.length === 0) lines.push(line);
    line.push(station);
    byLastStation.delete(station.previous);
    byLastStation.set(station, line);
  }
  return lines;
}

/** The latest station at which the flow left the success track. */
export function lastFailure(stations: readonly Station[]): Station | undefined {
  return stations.findLast(
    ({ rail, previous }) => rail === 'failure' && previous?.rail !== 'failure',
  );
}

export function labelOf({ operation, step }: Station): string {
  return step ? callLabel(step) : operation;
}
