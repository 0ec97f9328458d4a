import type { Excerpt, Flow, SourceLocation } from '../../flow.js';
import { button, html, span, type Child } from './dom.js';
import { editorLink, excerptView } from './excerpt.js';
import { formatDuration, formatShortSource, formatSource } from './format.js';
import { badge, statusBadge } from './icons.js';
import { labelOf, TONE_NAMES, type Station } from './stations.js';
import { valueView } from './value.js';

/** Draws the details of one station. */
export function inspect(
  station: Station,
  excerpt: Excerpt | undefined,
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
    ...(source && excerpt ? excerptView(excerpt, source) : []),
    children.length > 0 && html('h4', {}, 'Flows started here'),
    ...children.map((child) => flowLink(child, open)),
  ];
}

export function flowLink(flow: Flow, open: (flow: Flow) => void): HTMLElement {
  const onClick = (): void => {
    open(flow);
  };
  return button({ class: 'flow-link' }, onClick, flow.name, ' ', statusBadge(flow));
}

/** Shows a place in short form, with the whole path as its tooltip. */
export function sourceLine(source: SourceLocation): HTMLElement {
  return html('code', { class: 'source', title: formatSource(source) }, formatShortSource(source));
}

function absence({ tone, rail }: Station): string {
  return tone === 'skipped'
    ? `This step was skipped, because the flow was on the ${rail} track.`
    : 'No value was recorded here.';
}
