import type { Flow } from '../../flow.js';
import { summarise } from '../../snapshot/parts.js';
import { hintFor, lengthLabel, trailLabel } from '../../wording.js';
import { assign, fill, html, span, type Child } from './dom.js';
import { formatDuration, formatTime } from './format.js';
import { statusBadge, STATUS_TONES } from './icons.js';
import { flowLink, inspect, sourceLine } from './inspector.js';
import { childrenAt, railway, type Scene } from './railway.js';
import { derailment, labelOf, stationsOf, type Station } from './stations.js';
import { timeline } from './timeline.js';

/** The chosen flow: its railway, its durations, and one of its stations in full. */
export class FlowView {
  readonly element = html('main');
  private readonly inspector = html('section', { 'aria-label': 'Station' });
  private shown: readonly (Flow | undefined)[] = [];
  private chosenStation: number | undefined;

  constructor(private readonly open: (flow: Flow) => void) {}

  showNothing(...explanation: Child[]): void {
    this.shown = [];
    fill(this.element, html('div', { class: 'empty' }, ...explanation));
  }

  show(flow: Flow, flows: readonly Flow[]): void {
    const parent = flows.find(({ id }) => id === flow.parent?.flow);
    const children = flows.filter((other) => other.parent?.flow === flow.id);
    const shown = [flow, parent, ...children];
    // Drawing again would fold the values and drop selected text.
    if (shown.length === this.shown.length && shown.every((one, at) => one === this.shown[at]))
      return;
    const isSameFlow = flow.id === this.shown[0]?.id;
    if (!isSameFlow) this.chosenStation = undefined;
    this.shown = shown;

    const stations = stationsOf(flow);
    const choose = (station: Station): void => {
      this.chosenStation = station.id;
      this.mark(scene, station);
    };
    const scene: Scene = { flow, stations, children, choose };
    const hadFocus = this.element.contains(document.activeElement);
    const scrolled = isSameFlow ? this.element.querySelector('.railway')?.scrollLeft : 0;
    const hint = hintFor(flow);
    const tracks = railway(scene);
    fill(
      this.element,
      this.heading(flow, parent),
      verdict(scene),
      hint && html('p', { class: 'note' }, hint),
      tracks,
      html('div', { class: 'panels' }, this.inspector, flow.count === undefined && timeline(scene)),
    );
    const station =
      stations.find(({ id }) => id === this.chosenStation) ??
      derailment(stations) ??
      stations.findLast(({ tone }) => tone !== 'skipped');
    const option = station && this.mark(scene, station);
    if (scrolled) tracks.scrollLeft = scrolled;
    if (hadFocus) option?.focus({ preventScroll: isSameFlow });
  }

  private heading(flow: Flow, parent: Flow | undefined): HTMLElement {
    return html(
      'header',
      {},
      html('h2', {}, flow.name),
      statusBadge(flow.status),
      html(
        'p',
        { class: 'facts' },
        flow.source && sourceLine(flow.source),
        span('', formatTime(flow.start)),
        span('', lengthLabel(flow)),
        span('', trailLabel(flow) ?? formatDuration(flow.duration)),
        parent && span('', 'inside ', flowLink(parent, this.open)),
      ),
    );
  }

  /** Shows a station as the chosen one, and gives its place on the railway. */
  private mark(scene: Scene, station: Station): HTMLElement | undefined {
    let chosen: HTMLElement | undefined;
    for (const element of this.element.querySelectorAll<HTMLElement>('[data-station]')) {
      const isChosen = element.dataset.station === String(station.id);
      element.classList.toggle('chosen', isChosen);
      if (element.getAttribute('role') !== 'option') continue;
      assign(element, { 'aria-selected': isChosen, tabindex: isChosen ? 0 : -1 });
      if (isChosen) chosen = element;
    }
    this.inspector.className = `card inspector ${station.tone}`;
    fill(
      this.inspector,
      ...inspect(station, childrenAt(scene, station), this.open, scene.flow.count === undefined),
    );
    if (chosen) reveal(chosen);
    return chosen;
  }
}

/** Scrolls the railway alone; `scrollIntoView` would move the page under the pointer as well. */
function reveal(station: HTMLElement): void {
  const frame = station.closest('.railway');
  if (!frame) return;
  const inner = station.getBoundingClientRect();
  const outer = frame.getBoundingClientRect();
  if (inner.left < outer.left || inner.right > outer.right)
    frame.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    frame.scrollTop += inner.top - outer.top;
}

/** Answers the first question: where did it go wrong? */
function verdict({ flow, stations }: Scene): Child {
  const station = derailment(stations);
  return (
    station &&
    html(
      'p',
      { class: `verdict ${STATUS_TONES[flow.status]}` },
      station.step ? 'Left the success track at ' : 'Started on the failure track',
      station.step && html('code', {}, labelOf(station)),
      station.source && span('', ' in ', sourceLine(station.source)),
      span('reason', summarise(station.snapshot)),
    )
  );
}
