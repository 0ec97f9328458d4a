import type { Flow, Snapshot, SourceLocation } from '../../flow.js';
import { errorIn, summarise } from '../../snapshot/parts.js';
import { lengthLabel } from '../../wording.js';
import { formatExtent, formatShortSource, formatSource, formatTime } from './format.js';
import { labelOf, stationsOf } from './stations.js';

const texts = new WeakMap<Flow, string>();

/** Returns the flows whose text contains every word of the query, ignoring case. */
export function search(flows: readonly Flow[], query: string): Flow[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  return flows.filter((flow) => words.every((word) => textOf(flow).includes(word)));
}

function textOf(flow: Flow): string {
  let text = texts.get(flow);
  if (text === undefined) {
    const parts = [
      flow.name,
      flow.status,
      flow.dropped ? 'dropped' : '',
      lengthLabel(flow),
      formatExtent(flow),
      formatTime(flow.start),
      ...stationsOf(flow).flatMap((station) => [
        labelOf(station),
        station.tone === 'skipped' || station.tone === 'threw' ? station.tone : '',
        ...sourceTexts(station.source),
        JSON.stringify(station.snapshot),
        ...valueTexts(station.snapshot),
      ]),
    ];
    texts.set(flow, (text = parts.join('\n').toLowerCase()));
  }
  return text;
}

function sourceTexts(source: SourceLocation | undefined): string[] {
  return source ? [formatSource(source), formatShortSource(source)] : [];
}

/** Keys and messages are shown as they are, whereas JSON escapes their quotes and backslashes. */
function valueTexts(snapshot: Snapshot | undefined): string[] {
  if (typeof snapshot === 'string') return [snapshot];
  if (typeof snapshot !== 'object' || snapshot === null) return [];
  return [
    errorIn(snapshot) ? summarise(snapshot) : '',
    ...Object.entries(snapshot).flatMap(([key, value]) => [`${key}:`, ...valueTexts(value)]),
  ];
}
