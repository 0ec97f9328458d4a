import { plural } from '../../../support/plural.js';
import type { Snapshot } from '../../flow.js';
import { errorIn, isFields, isList, summarise, type Fields } from '../../snapshot/parts.js';
import { html, span } from './dom.js';

/** Levels of a value that are unfolded at first. */
const OPEN_LEVELS = 2;

/** A value as a tree, or an error followed by its causes. */
export function valueView(snapshot: Snapshot): HTMLElement {
  if (!errorIn(snapshot)) return tree(snapshot);
  const chain = html('ol', { class: 'causes', 'aria-label': 'Cause chain' });
  for (let link: Snapshot | undefined = snapshot; link !== undefined;) {
    const error = errorIn(link);
    chain.append(
      html(
        'li',
        {},
        error?.category && span('category', error.category),
        link !== snapshot && span('caused-by', 'caused by'),
        error && html('p', {}, html('strong', {}, error.title), ' ', error.message),
        error ? html('div', { class: 'tree' }, ...rows(error.fields, 1)) : tree(link),
      ),
    );
    link = error?.cause;
  }
  return chain;
}

function tree(snapshot: Snapshot): HTMLElement {
  return html(
    'div',
    { class: 'tree' },
    ...(isBranch(snapshot) ? rows(snapshot, 1) : [leaf(snapshot)]),
  );
}

function isBranch(snapshot: Snapshot): snapshot is Fields | readonly Snapshot[] {
  return (isFields(snapshot) || isList(snapshot)) && Object.keys(snapshot).length > 0;
}

function rows(branch: Fields | readonly Snapshot[], level: number): HTMLElement[] {
  return Object.entries(branch).map(([key, value]) => {
    const name = span('key', `${key}: `);
    if (!isBranch(value)) return html('div', {}, name, leaf(value));
    return html(
      'details',
      { open: level <= OPEN_LEVELS ? '' : undefined },
      html('summary', {}, name, span('size', outline(value))),
      ...rows(value, level + 1),
    );
  });
}

function outline(branch: Fields | readonly Snapshot[]): string {
  if (isList(branch)) return `[${plural(branch.length, 'item')}]`;
  return errorIn(branch) ? summarise(branch) : `{${plural(Object.keys(branch).length, 'field')}}`;
}

function leaf(snapshot: Snapshot): HTMLElement {
  return span(typeof snapshot === 'string' ? 'text' : 'literal', JSON.stringify(snapshot));
}
