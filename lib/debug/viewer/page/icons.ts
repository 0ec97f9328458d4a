import type { Flow, FlowStatus } from '../../flow.js';
import { span, svg } from './dom.js';
import type { Tone } from './stations.js';

const PATHS = {
  ok: 'M3.5 8.5l3 3 6-7',
  err: 'M4.5 4.5l7 7m0-7l-7 7',
  handled: 'M3.5 12.5h2a4 4 0 0 0 4-4v-5M6 6.5l3.5-3.5 3.5 3.5',
  threw: 'M8 3v6m0 3.5v.1',
  skipped: 'M4 4.5l3.5 3.5-3.5 3.5m5-7l3.5 3.5-3.5 3.5',
  start: 'M6 4.5v7l5.5-3.5z',
  dropped: 'M13 8A5 5 0 1 1 3 8a5 5 0 0 1 10 0M4.7 11.3l6.6-6.6',
  active: 'M3.5 8h.1M8 8h.1m4.4 0h.1',
} satisfies Record<Tone, string>;

export const STATUS_TONES = {
  success: 'ok',
  handled: 'handled',
  failed: 'err',
  active: 'active',
} as const satisfies Record<FlowStatus, Tone>;

/** Each tone has a shape of its own, so that no meaning depends on colour alone. */
export function icon(tone: Tone): SVGElement {
  const attributes = { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': true };
  return svg('svg', attributes, svg('path', { d: PATHS[tone] }));
}

export function badge(tone: Tone, text: string): HTMLElement {
  return span(`badge ${tone}`, icon(tone), text);
}

export function statusBadge({ status, dropped }: Flow): HTMLElement {
  return dropped ? badge('dropped', 'dropped') : badge(STATUS_TONES[status], status);
}

export function logo(): SVGElement {
  return svg(
    'svg',
    { class: 'logo', viewBox: '0 0 28 20', 'aria-hidden': true },
    svg('path', { class: 'err', d: 'M4 4c9 0 5 12 14 12h8' }),
    svg('path', { class: 'ok', d: 'M2 4h24' }),
  );
}
