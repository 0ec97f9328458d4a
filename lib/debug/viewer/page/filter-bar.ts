import type { Flow } from '../../flow.js';
import { assign, button, html, setText, span } from './dom.js';
import { STATUS_FILTERS, withStatus, type StatusFilter } from './filter.js';
import { STATUS_TONES } from './icons.js';
import { search } from './search.js';

const TONES = { ...STATUS_TONES, all: 'start', dropped: 'dropped' };

/** The search box, and a button for each status with its count. */
export class FilterBar {
  readonly search = html('input', {
    type: 'search',
    placeholder: 'Search names, files and values',
    'aria-label': 'Search',
    'aria-keyshortcuts': '/',
    spellcheck: false,
  });
  private status: StatusFilter = 'all';
  private readonly choices = STATUS_FILTERS.map((status) => {
    const count = span('count');
    const onClick = (): void => {
      this.status = status;
      this.onChange();
    };
    return {
      status,
      count,
      element: button({ class: TONES[status] }, onClick, count, ' ', status),
    };
  });
  readonly element = html(
    'div',
    { class: 'filters', role: 'search' },
    html('label', {}, this.search, html('kbd', { 'aria-hidden': true }, '/')),
    html(
      'div',
      { class: 'statuses', role: 'group', 'aria-label': 'Status' },
      ...this.choices.map(({ element }) => element),
    ),
  );

  constructor(private readonly onChange: () => void) {
    this.search.addEventListener('input', onChange);
  }

  /** Returns the flows that match both the search and the selected status. */
  apply(flows: readonly Flow[]): Flow[] {
    return withStatus(search(flows, this.search.value), this.status);
  }

  /** Counts the flows of each status among those that match the search. */
  show(flows: readonly Flow[]): void {
    const found = search(flows, this.search.value);
    for (const { status, count, element } of this.choices) {
      setText(count, String(withStatus(found, status).length));
      assign(element, { 'aria-pressed': status === this.status });
    }
  }
}
