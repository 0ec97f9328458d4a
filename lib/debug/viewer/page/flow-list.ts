import type { Flow } from '../../flow.js';
import { errorIn } from '../../snapshot/parts.js';
import { lengthLabel } from '../../wording.js';
import { assign, button, chooseByKeys, fill, html, setText, span, type Child } from './dom.js';
import type { Entry } from './filter.js';
import { formatExtent, formatTime } from './format.js';
import { statusBadge } from './icons.js';
import { sourceLine } from './inspector.js';

interface Row {
  readonly element: HTMLElement;
  flow: Flow;
}

const DEEPEST_INDENT = 4;

/** The list of flows. Rows are reused across updates, so that they keep the focus. */
export class FlowList {
  readonly element = chooseByKeys(
    html('div', { class: 'flows', role: 'listbox', 'aria-label': 'Flows' }),
    'ArrowUp',
    'ArrowDown',
  );
  private readonly rows = new Map<number, Row>();
  private readonly runHeadings = new Map<number, HTMLElement>();

  constructor(private readonly open: (flow: Flow) => void) {}

  /** Once the program has restarted, the rows of each run stand under a heading. */
  show(entries: readonly Entry[], chosen: Flow | undefined, latestRun: number): void {
    const ids = new Set(entries.map(({ flow }) => flow.id));
    for (const id of this.rows.keys()) if (!ids.has(id)) this.rows.delete(id);

    const tabStop = chosen && ids.has(chosen.id) ? chosen : entries[0]?.flow;
    const elements = new Set<HTMLElement>();
    for (const { flow, depth } of entries) {
      if (latestRun > 1) elements.add(this.headingOf(flow.run ?? 1, latestRun));
      elements.add(
        assign(this.rowOf(flow), {
          class: depth > 0 ? 'flow child' : 'flow',
          style: `--depth: ${Math.min(depth, DEEPEST_INDENT)}`,
          'aria-selected': flow.id === chosen?.id,
          tabindex: flow.id === tabStop?.id ? 0 : -1,
        }),
      );
    }
    this.arrange(elements);
  }

  focus(options?: FocusOptions): void {
    this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus(options);
  }

  /** Makes these elements the list's children, and moves only those that are out of place. */
  private arrange(elements: ReadonlySet<Element>): void {
    const hadFocus = this.element.contains(document.activeElement);
    for (const child of [...this.element.children]) if (!elements.has(child)) child.remove();
    let next = this.element.firstElementChild;
    for (const element of elements) {
      if (element === next) next = element.nextElementSibling;
      else this.element.insertBefore(element, next);
    }
    if (hadFocus && !this.element.contains(document.activeElement))
      this.focus({ preventScroll: true });
  }

  private headingOf(run: number, latestRun: number): HTMLElement {
    const heading = this.runHeadings.get(run) ?? html('div', { class: 'run' });
    this.runHeadings.set(run, heading);
    setText(heading, `Run ${run} · ${run === latestRun ? 'latest' : 'ended'}`);
    return heading;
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
    return fill(row.element, ...contentOf(flow));
  }
}

/** An untraced Err is named only by its code, so its row also shows the message and the origin. */
function contentOf(flow: Flow): Child[] {
  const isTrail = flow.count !== undefined;
  const message = isTrail ? errorIn(flow.origin?.snapshot)?.message : undefined;
  return [
    span('name', flow.name),
    statusBadge(flow),
    message ? html('span', { class: 'message', title: message }, message) : undefined,
    span(
      'facts',
      !isTrail && span('', lengthLabel(flow)),
      span('', formatExtent(flow)),
      isTrail && flow.source && sourceLine(flow.source),
    ),
    span('time', formatTime(flow.start)),
  ];
}
