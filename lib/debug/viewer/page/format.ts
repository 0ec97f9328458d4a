import type { SourceLocation } from '../../flow.js';

export function formatDuration(milliseconds: number): string {
  const round = (amount: number): number => Number(amount.toPrecision(3));
  if (milliseconds < 0.9995) return `${Math.round(milliseconds * 1000)} µs`;
  if (milliseconds < 999.5) return `${round(milliseconds)} ms`;
  return `${round(milliseconds / 1000)} s`;
}

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

export const formatTime = (time: number): string => clock.format(time);

export const formatSource = ({ file, line }: SourceLocation): string => `${file}:${line}`;
