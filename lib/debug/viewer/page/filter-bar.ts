import type { Flow } from '../../flow.js';
import { assign, button, html, setText, span } from './dom.js';
import type { Filter } from './filter.js';
import { STATUS_TONES } from './icons.js';

const STATUSES = ['all', 'success', 'handled', 'failed', 'active'] as const;

/** The search box, and a button for each status with its count. */
export class FilterBar {
  readonly search = html('input', {
    type: 'search',
    placeholder: 'Search names, steps and values',
    'aria-label': 'Search',
    'aria-keyshortcuts': '/',
    spellcheck: false,
  });
  private status: Filter['status'] = 'all';
  private readonly choices = STATUSES.map((status) => {
    const count = span('count');
    const onClick = (): void => {
      this.status = status;
      this.onChange();
    };
    const tone = status === 'all' ? 'start' : STATUS_TONES[status];
    return { status, count, element: button({ class: tone }, onClick, count, ' ', status) };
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

  get filter(): Filter {
    return { query: this.search.value, status: this.status };
  }

  show(flows: readonly Flow[]): void {
    for (const { status, count, element } of this.choices) {
      const counted = flows.filter((flow) => status === 'all' || flow.status === status);
      setText(count, String(counted.length));
      assign(element, { 'aria-pressed': status === this.status });
    }
  }
}
