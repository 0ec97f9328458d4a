import { plural } from '../../../support/plural.js';
import type { Flow } from '../../flow.js';
import { button, chooseByKeys, html, span, svg } from './dom.js';
import { formatDuration } from './format.js';
import { icon } from './icons.js';
import { labelOf, linesOf, TONE_NAMES, type Rail, type Station } from './stations.js';

/** The data from which the parts of a flow's view are drawn. */
export interface Scene {
  readonly flow: Flow;
  readonly stations: readonly Station[];
  readonly children: readonly Flow[];
  readonly choose: (station: Station) => void;
}

const HEIGHTS: Record<Rail, number> = { success: 0, failure: 100 };

export const childrenAt = ({ children }: Scene, { id }: Station): Flow[] =>
  children.filter(({ parent }) => parent?.step === id);

export function railway(scene: Scene): HTMLElement {
  const routes = linesOf(scene.stations);
  // A branch has a junction before its first station.
  const columns = Math.max(...routes.map(({ length }, index) => length + Math.sign(index)));
  const lines = routes.map((stations) =>
    html(
      'div',
      { class: 'line' },
      span('rail-names', span('ok', 'success'), span('err', 'failure')),
      stations[0]?.step && junction(stations[0].previous),
      ...stations.map((station) => stationButton(scene, station)),
    ),
  );
  const list = html(
    'div',
    {
      class: 'card railway',
      role: 'listbox',
      'aria-label': 'Stations',
      'aria-orientation': 'horizontal',
    },
    html('div', { class: 'lines', style: `--columns: ${columns}` }, ...lines),
  );
  return chooseByKeys(list, 'ArrowLeft', 'ArrowRight');
}

/** Stands for the station that a branch starts from, or for steps that were not recorded. */
function junction(from: Station | undefined): HTMLElement {
  return span(
    `station junction skipped on-${from?.rail ?? 'success'}`,
    span('marker'),
    span('operation', from ? 'branch' : 'gap'),
    span('callback', from ? `from ${from.step ? `step ${from.id}` : 'the start'}` : 'not recorded'),
  );
}

function stationButton(scene: Scene, station: Station): HTMLElement {
  const { id, operation, tone, rail, step } = station;
  const children = childrenAt(scene, station).length;
  return button(
    {
      class: `station ${tone} on-${rail}`,
      role: 'option',
      'aria-label': `${labelOf(station)}, ${TONE_NAMES[tone]}, on the ${rail} track`,
      'data-station': id,
      title: labelOf(station),
    },
    () => {
      scene.choose(station);
    },
    step && approach(station),
    span('marker', icon(tone)),
    span('operation', operation),
    span('callback', step?.callback),
    // The steps of a trail are not timed.
    step &&
      scene.flow.count === undefined &&
      span('time', tone === 'skipped' ? 'skipped' : formatDuration(step.duration)),
    children > 0 && span('children', `+ ${plural(children, 'flow')}`),
  );
}

/** The track from the previous station: straight, or a switch to the other track. */
function approach({ previous, rail, tone }: Station): SVGElement {
  const from = HEIGHTS[previous?.rail ?? 'success'];
  const to = HEIGHTS[rail];
  const isHandled = tone === 'handled' || (previous?.tone === 'handled' && rail === 'failure');
  const colour = isHandled ? 'handled' : rail === 'success' ? 'ok' : 'err';
  return svg(
    'svg',
    {
      class: `approach ${colour} ${from === to ? 'straight' : 'switch'}`,
      viewBox: '0 0 100 100',
      preserveAspectRatio: 'none',
    },
    svg('path', { d: `M0 ${from}H14C54 ${from} 46 ${to} 86 ${to}H100` }),
  );
}
