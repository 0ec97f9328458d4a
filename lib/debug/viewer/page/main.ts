import type { Flow, Recording } from '../../flow.js';
import { RECORDING_ID } from '../protocol.js';
import { connect, type PageState } from './connection.js';
import { fill, html } from './dom.js';
import { useSavedExcerpts } from './excerpt.js';
import { FilterBar } from './filter-bar.js';
import { entriesOf } from './filter.js';
import { FlowList } from './flow-list.js';
import { FlowView } from './flow-view.js';
import { logo } from './icons.js';
import { Toolbar } from './toolbar.js';

// Cast: `embed` wrote it.
const saved = JSON.parse(
  document.getElementById(RECORDING_ID)?.textContent ?? 'null',
) as Recording | null;

if (saved) useSavedExcerpts(saved);

let state: PageState = { mode: saved ? 'report' : 'connecting', flows: saved?.flows ?? [] };
let chosen: Flow | undefined;

const toolbar = new Toolbar();
const filters = new FilterBar(refilter);
const list = new FlowList(open);
const view = new FlowView(open);

function open(flow: Flow): void {
  chosen = flow;
  draw();
}

function refilter(): void {
  if (!entriesOf(state.flows, filters.filter).some(({ flow }) => flow.id === chosen?.id))
    chosen = undefined;
  draw();
}

function receive(next: PageState): void {
  state = next;
  // A flow that is being read stays on show after newer ones have pushed it out of the recorder.
  const kept = state.flows.length > 0 ? chosen : undefined;
  chosen = state.flows.find(({ id }) => id === chosen?.id) ?? kept;
  draw();
}

function draw(): void {
  const entries = entriesOf(state.flows, filters.filter);
  chosen ??= entries[0]?.flow;
  toolbar.show(state);
  filters.show(state.flows);
  list.show(entries, chosen);
  if (chosen) view.show(chosen, state.flows);
  else if (state.flows.length > 0) view.showNothing(html('h2', {}, 'No flow matches'));
  else
    view.showNothing(
      logo(),
      html('h2', {}, saved ? 'No flows were recorded' : 'No flows yet'),
      html('p', {}, 'Start one with ', html('code', {}, ".trace('name')"), ' on any Result.'),
    );
}

document.addEventListener('keydown', (event) => {
  const isSearching = event.target === filters.search;
  if (isSearching && event.key === 'ArrowDown') list.focus();
  else if (!isSearching && event.key === '/') filters.search.focus();
  else return;
  event.preventDefault();
});

fill(document.body, toolbar.element, html('nav', {}, filters.element, list.element), view.element);
draw();
if (!saved) connect(receive);
