import type { Flow } from '../../flow.js';
import { summarise } from '../../snapshot/parts.js';
import { hintFor, lengthLabel } from '../../wording.js';
import { placeKey } from '../places.js';
import { latestRun, type PageState } from './connection.js';
import { assign, fill, html, setText, span, type Child } from './dom.js';
import { formatExtent, formatTime } from './format.js';
import { statusBadge, STATUS_TONES } from './icons.js';
import { flowLink, inspect, sourceLine } from './inspector.js';
import { childrenAt, railway, type Scene } from './railway.js';
import { labelOf, lastFailure, stationsOf, type Station } from './stations.js';
import { timeline } from './timeline.js';

/** A part of the view that is redrawn only when its data changes. */
class Part {
  private drawnFrom: string | undefined;

  constructor(readonly element: HTMLElement = html('div', { class: 'part' })) {}

  /** Redrawing folds opened values and drops selected text. Returns whether the part was redrawn. */
  update(data: unknown[], draw: () => Child[]): boolean {
    const json = JSON.stringify(data);
    if (json === this.drawnFrom) return false;
    this.drawnFrom = json;
    fill(this.element, ...draw());
    return true;
  }
}

/** One flow: its railway, its durations, and the details of the selected station. */
export class FlowView {
  private readonly time = span('');
  private readonly length = span('');
  private readonly extent = span('');
  private readonly run = span('');
  private readonly heading = new Part(html('header'));
  private readonly verdict = new Part();
  private readonly railway = new Part();
  private readonly inspector = new Part(html('section', { 'aria-label': 'Station' }));
  private readonly timeline = new Part();
  readonly elements = [
    this.heading.element,
    this.verdict.element,
    this.railway.element,
    html('div', { class: 'panels' }, this.inspector.element, this.timeline.element),
  ];
  private chosenStation: number | undefined;
  /** Selects a station of the flow as it was last shown. */
  private choose: ((id: number) => void) | undefined;

  constructor(
    readonly opened: Flow,
    private readonly open: (flow: Flow) => void,
  ) {}

  show(latest: Flow, state: PageState): void {
    this.showHeading(latest, state);
    // When an Err recurs, its values may differ. The occurrence that is being read stays.
    const flow = isRecurrence(latest, this.opened) ? this.opened : latest;
    const stations = stationsOf(flow);
    const children = state.flows.filter((other) => other.parent?.flow === flow.id);
    const choose = ({ id }: Station): void => this.choose?.(id);
    const scene: Scene = { flow, stations, children, choose };
    this.choose = (id) => {
      this.chosenStation = id;
      reveal(this.showStation(scene, state));
    };

    const hint = hintFor(flow);
    this.verdict.update([flow.status, hint, lastFailure(stations)?.id], () => [
      verdict(scene),
      hint && html('p', { class: 'note' }, hint),
    ]);
    this.timeline.update([flow.steps.length, flow.omittedSteps, flow.duration], () => [
      flow.count === undefined && timeline(scene),
    ]);
    this.showRailway(scene, state);
  }

  private showHeading(flow: Flow, state: PageState): void {
    const parent = state.flows.find(({ id }) => id === flow.parent?.flow);
    this.heading.update([flow.name, flow.status, flow.dropped, parent?.status], () => [
      html('h2', {}, flow.name),
      statusBadge(flow),
      html(
        'p',
        { class: 'facts' },
        flow.source && sourceLine(flow.source),
        this.time,
        this.length,
        this.extent,
        this.run,
        parent && span('', 'inside ', flowLink(parent, this.open)),
      ),
    ]);
    setText(this.time, formatTime(flow.start));
    setText(this.length, lengthLabel(flow));
    setText(this.extent, formatExtent(flow));
    setText(this.run, `run ${flow.run ?? 1}`);
    this.run.hidden = latestRun(state) === 1;
  }

  private showRailway(scene: Scene, state: PageState): void {
    const { element } = this.railway;
    const hadFocus = element.contains(document.activeElement);
    const { scrollLeft = 0, scrollTop = 0 } = element.firstElementChild ?? {};
    const marks = scene.stations.map(({ id, tone }) => [id, tone]);
    const isRedrawn = this.railway.update([marks, scene.children.length], () => [railway(scene)]);
    const option = this.showStation(scene, state);
    if (!isRedrawn) return;
    if (scrollLeft || scrollTop) element.firstElementChild?.scrollTo(scrollLeft, scrollTop);
    else reveal(option);
    if (hadFocus) option?.focus({ preventScroll: true });
  }

  /** Marks the selected station and shows its details. Returns its button on the railway. */
  private showStation(scene: Scene, { excerpts }: PageState): HTMLElement | undefined {
    const { flow, stations } = scene;
    const station =
      stations.find(({ id }) => id === this.chosenStation) ??
      lastFailure(stations) ??
      stations.findLast(({ tone }) => tone !== 'skipped');
    if (!station) return undefined;

    const children = childrenAt(scene, station);
    const excerpt = station.source && excerpts[placeKey(station.source, flow.run)];
    const links = children.map(({ id, status }) => [id, status]);
    this.inspector.element.className = `card inspector ${station.tone}`;
    this.inspector.update([station.id, station.tone, station.snapshot, links], () =>
      inspect(station, excerpt, children, this.open, flow.count === undefined),
    );

    let option: HTMLElement | undefined;
    for (const part of [this.railway, this.timeline]) {
      for (const element of part.element.querySelectorAll<HTMLElement>('[data-station]')) {
        const isChosen = element.dataset.station === String(station.id);
        element.classList.toggle('chosen', isChosen);
        if (part !== this.railway) continue;
        assign(element, { 'aria-selected': isChosen, tabindex: isChosen ? 0 : -1 });
        if (isChosen) option = element;
      }
    }
    return option;
  }
}

/** Whether both flows are untraced Errs that took the same steps and ended alike. */
function isRecurrence(flow: Flow, other: Flow): boolean {
  return (
    flow.count !== undefined &&
    flow.status === other.status &&
    flow.dropped === other.dropped &&
    flow.steps.length === other.steps.length
  );
}

/** Scrolls the railway alone; `scrollIntoView` would move the page under the pointer as well. */
function reveal(station: HTMLElement | undefined): void {
  const frame = station?.closest('.railway');
  if (!station || !frame) return;
  const inner = station.getBoundingClientRect();
  const outer = frame.getBoundingClientRect();
  if (inner.left < outer.left || inner.right > outer.right)
    frame.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    frame.scrollTop += inner.top - outer.top;
}

/** Names the step at which the flow failed, with its error. */
function verdict({ flow, stations }: Scene): Child {
  const station = lastFailure(stations);
  return (
    station &&
    html(
      'p',
      { class: `verdict ${flow.dropped ? 'dropped' : STATUS_TONES[flow.status]}` },
      station.step ? 'Left the success track at ' : 'Started on the failure track',
      station.step && html('code', {}, labelOf(station)),
      station.source && span('', ' in ', sourceLine(station.source)),
      span('reason', summarise(station.snapshot)),
    )
  );
}
