import type { Flow, SourceLocation } from '../../flow.js';
import { button, html, span, type Child } from './dom.js';
import { editorLink, excerptView } from './excerpt.js';
import { formatDuration, formatSource } from './format.js';
import { badge, statusBadge } from './icons.js';
import { labelOf, TONE_NAMES, type Station } from './stations.js';
import { valueView } from './value.js';

/** What is known of one station. */
export function inspect(
  station: Station,
  children: readonly Flow[],
  open: (flow: Flow) => void,
  isTimed: boolean,
): Child[] {
  const { tone, step, snapshot, source } = station;
  return [
    html('header', {}, html('h3', {}, labelOf(station)), badge(tone, TONE_NAMES[tone])),
    html(
      'p',
      { class: 'facts' },
      source && sourceLine(source),
      step && span('', `step ${step.id}`),
      step && isTimed && tone !== 'skipped' && span('', `took ${formatDuration(step.duration)}`),
      source && editorLink(source),
    ),
    snapshot === undefined
      ? isTimed && html('p', { class: 'note' }, absence(station))
      : valueView(snapshot),
    source && excerptView(source),
    children.length > 0 && html('h4', {}, 'Flows started here'),
    ...children.map((child) => flowLink(child, open)),
  ];
}

export function flowLink(flow: Flow, open: (flow: Flow) => void): HTMLElement {
  const onClick = (): void => {
    open(flow);
  };
  return button({ class: 'flow-link' }, onClick, flow.name, ' ', statusBadge(flow.status));
}

/** Shows the file's folder and name. Its title has the whole path. */
export function sourceLine(source: SourceLocation): HTMLElement {
  const place = formatSource(source);
  return html('code', { class: 'source', title: place }, place.split(/[/\\]/).slice(-2).join('/'));
}

function absence({ tone, rail }: Station): string {
  return tone === 'skipped'
    ? `Skipped: it had nothing to do with what came along the ${rail} track.`
    : 'No value was recorded here.';
}
