import { plural } from '../../../support/plural.js';
import type { Flow, SourceLocation } from '../../flow.js';

export function formatDuration(milliseconds: number): string {
  const round = (amount: number): number => Number(amount.toPrecision(3));
  if (milliseconds < 0.9995) return `${Math.round(milliseconds * 1000)} µs`;
  if (milliseconds < 999.5) return `${round(milliseconds)} ms`;
  return `${round(milliseconds / 1000)} s`;
}

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

export const formatTime = (time: number): string => clock.format(time);

export const formatSource = ({ file, line }: SourceLocation): string => `${file}:${line}`;

/** The file's folder and name. Inside `node_modules`, the path from the name of the package on. */
export function formatShortSource(source: SourceLocation): string {
  const parts = formatSource(source).split(/[/\\]/);
  const modules = parts.lastIndexOf('node_modules');
  return parts.slice(modules < 0 ? -2 : modules + 1).join('/');
}

/** How often an untraced Err occurred, or how long a traced flow took. */
export function formatExtent({ count, duration }: Flow): string {
  return count === undefined ? formatDuration(duration) : plural(count, 'time');
}
