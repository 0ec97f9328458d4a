import type { Flow, Recording } from '../../flow.js';
import { RECORDING_ID } from '../protocol.js';
import { connect, CONNECTING, latestRun, type PageState } from './connection.js';
import { deferWhilePressed, fill, html, type Child } from './dom.js';
import { FilterBar } from './filter-bar.js';
import { entriesOf } from './filter.js';
import { FlowList } from './flow-list.js';
import { FlowView } from './flow-view.js';
import { logo } from './icons.js';
import { Toolbar } from './toolbar.js';

// Cast: `embed` wrote the element's text.
const saved = JSON.parse(
  document.getElementById(RECORDING_ID)?.textContent ?? 'null',
) as Recording | null;

let state: PageState = saved
  ? { mode: 'report', flows: saved.flows, excerpts: saved.excerpts ?? {} }
  : CONNECTING;
let chosen: Flow | undefined;
let view: FlowView | undefined;

const toolbar = new Toolbar();
const filters = new FilterBar(refilter);
const list = new FlowList(open);
const main = html('main');

function open(flow: Flow): void {
  // A link may have been drawn from an earlier state of the flow.
  chosen = state.flows.find(({ id }) => id === flow.id) ?? flow;
  const hadFocus = main.contains(document.activeElement);
  view = undefined;
  draw();
  if (hadFocus) main.querySelector<HTMLElement>('.station.chosen')?.focus();
}

function refilter(): void {
  if (!filters.apply(state.flows).some(({ id }) => id === chosen?.id)) chosen = undefined;
  draw();
}

function receive(next: PageState): void {
  // The flow that is being read stays open even after newer flows have pushed it out of the
  // recorder. It closes when the flows are cleared, or when another program takes the port.
  if (next.flows.length === 0 || next.server !== state.server) chosen = view = undefined;
  chosen = next.flows.find(({ id }) => id === chosen?.id) ?? chosen;
  state = next;
  draw();
}

function draw(): void {
  const entries = entriesOf(filters.apply(state.flows));
  chosen ??= entries[0]?.flow;
  toolbar.show(state);
  filters.show(state.flows);
  list.show(entries, chosen, latestRun(state));
  if (!chosen) {
    view = undefined;
    fill(main, html('div', { class: 'empty' }, ...emptyMessage()));
    return;
  }
  if (view?.opened.id !== chosen.id) {
    view = new FlowView(chosen, open);
    fill(main, ...view.elements);
  }
  view.show(chosen, state);
}

function emptyMessage(): Child[] {
  if (state.flows.length > 0) return [html('h2', {}, 'No flow matches')];
  if (saved) return [logo(), html('h2', {}, 'No flows were recorded')];
  const hint = state.program
    ? ['Each Err that the program creates will appear here.']
    : ['Start one with ', html('code', {}, ".trace('name')"), ' on any Result.'];
  const hasConnected = state.server !== undefined;
  return [logo(), html('h2', {}, 'No flows yet'), hasConnected && html('p', {}, ...hint)];
}

document.addEventListener('keydown', (event) => {
  const isSearching = event.target === filters.search;
  if (isSearching && event.key === 'ArrowDown') list.focus();
  else if (!isSearching && event.key === '/') filters.search.focus();
  else return;
  event.preventDefault();
});

fill(document.body, toolbar.element, html('nav', {}, filters.element, list.element), main);
draw();
if (!saved) connect(deferWhilePressed(receive));
