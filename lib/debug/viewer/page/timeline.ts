import { plural } from '../../../support/plural.js';
import { button, html, span } from './dom.js';
import { formatDuration } from './format.js';
import { icon } from './icons.js';
import type { Scene } from './railway.js';
import { labelOf } from './stations.js';

/** A bar for each step, placed by when it ran. Keyboard users select steps on the railway. */
export function timeline({ flow, stations, choose }: Scene): HTMLElement {
  const share = (time: number): string => `${flow.duration && (100 * time) / flow.duration}%`;
  const rows = stations.map((station) => {
    const { id, step, tone } = station;
    if (!step) return undefined;
    const bar = span('bar');
    bar.style.left = share(step.offset);
    bar.style.width = share(step.duration);
    return button(
      { class: `timing ${tone}`, tabindex: -1, 'data-station': id },
      () => {
        choose(station);
      },
      span('number', String(id)),
      icon(tone),
      span('label', labelOf(station)),
      span('bars', bar),
      span('time', tone === 'skipped' ? 'skipped' : formatDuration(step.duration)),
    );
  });
  return html(
    'section',
    { class: 'card timeline', 'aria-label': 'Durations' },
    html('h3', {}, 'Durations'),
    ...rows,
    flow.steps.length === 0 && html('p', { class: 'note' }, 'No step has finished.'),
    flow.omittedSteps > 0 &&
      html('p', { class: 'note' }, `${plural(flow.omittedSteps, 'step')} left out by maxSteps.`),
  );
}
