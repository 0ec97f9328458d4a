import type { Flow } from '../../flow.js';
import { lengthLabel, trailLabel } from '../../wording.js';
import { assign, button, chooseByKeys, fill, html, span } from './dom.js';
import type { Entry } from './filter.js';
import { formatDuration, formatTime } from './format.js';
import { statusBadge } from './icons.js';

interface Row {
  readonly element: HTMLElement;
  flow: Flow;
}

const DEEPEST_INDENT = 4;

/** The list of flows. Rows outlive updates, so that focus and clicks do too. */
export class FlowList {
  readonly element = chooseByKeys(
    html('div', { class: 'flows', role: 'listbox', 'aria-label': 'Flows' }),
    'ArrowUp',
    'ArrowDown',
  );
  private readonly rows = new Map<number, Row>();

  constructor(private readonly open: (flow: Flow) => void) {}

  show(entries: readonly Entry[], chosen: Flow | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    const ids = new Set(entries.map(({ flow }) => flow.id));
    for (const [id, { element }] of this.rows) {
      if (ids.has(id)) continue;
      element.remove();
      this.rows.delete(id);
    }

    const tabStop = chosen && ids.has(chosen.id) ? chosen : entries[0]?.flow;
    let next = this.element.firstElementChild;
    for (const { flow, depth } of entries) {
      const element = assign(this.rowOf(flow), {
        class: depth > 0 ? 'flow child' : 'flow',
        style: `--depth: ${Math.min(depth, DEEPEST_INDENT)}`,
        'aria-selected': flow.id === chosen?.id,
        tabindex: flow.id === tabStop?.id ? 0 : -1,
      });
      if (element === next) next = element.nextElementSibling;
      else this.element.insertBefore(element, next);
    }
    if (hadFocus && !this.element.contains(document.activeElement)) this.focus();
  }

  focus(): void {
    this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  private rowOf(flow: Flow): HTMLElement {
    const known = this.rows.get(flow.id);
    if (known?.flow === flow) return known.element;
    const row: Row = known ?? {
      flow,
      element: button({ role: 'option' }, () => {
        this.open(row.flow);
      }),
    };
    row.flow = flow;
    this.rows.set(flow.id, row);
    return fill(
      row.element,
      span('name', flow.name),
      statusBadge(flow.status),
      span(
        'facts',
        span('', lengthLabel(flow)),
        span('', trailLabel(flow) ?? formatDuration(flow.duration)),
      ),
      span('time', formatTime(flow.start)),
    );
  }
}
