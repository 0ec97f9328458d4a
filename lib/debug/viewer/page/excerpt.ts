import {
  placesIn,
  type Excerpt,
  type Flow,
  type Recording,
  type SourceLocation,
} from '../../flow.js';
import { SOURCE_PATH } from '../protocol.js';
import { fill, html, span } from './dom.js';
import { formatSource } from './format.js';

/** Those of a saved report; `undefined` on the live page, which asks its server. */
let saved: Recording['excerpts'];

export function useSavedExcerpts({ excerpts = {} }: Recording): void {
  saved = excerpts;
}

export async function excerptsOf(flows: readonly Flow[]): Promise<Record<string, Excerpt>> {
  const excerpts: Record<string, Excerpt> = {};
  for (const place of placesIn(flows).keys()) {
    const excerpt = await excerptAt(place);
    if (excerpt) excerpts[place] = excerpt;
  }
  return excerpts;
}

async function excerptAt(place: string): Promise<Excerpt | undefined> {
  if (saved) return saved[place];
  const response = await fetch(`${SOURCE_PATH}?${String(new URLSearchParams({ place }))}`).catch(
    () => undefined,
  );
  // Cast: the server that sent this page wrote it.
  return response?.status === 200 ? ((await response.json()) as Excerpt) : undefined;
}

/** The lines around a place, which come in when they have been read. */
export function excerptView(source: SourceLocation): HTMLElement {
  const element = html('pre', { class: 'excerpt' });
  void excerptAt(formatSource(source)).then((excerpt) => {
    const rows = excerpt?.lines.map((text, index) => {
      const number = excerpt.start + index;
      return span(
        number === source.line ? 'row here' : 'row',
        span('number', String(number)),
        text,
      );
    });
    fill(element, ...(rows ?? []));
  });
  return element;
}

/** Only a file has one. */
export function editorLink({ file, line }: SourceLocation): HTMLElement | undefined {
  if (!/^(\/|[A-Za-z]:\\)/.test(file)) return undefined;
  const path = file.replace(/^\//, '').split(/[/\\]/).map(encodeURIComponent).join('/');
  return html('span', {}, html('a', { href: `vscode://file/${path}:${line}` }, 'Open in editor'));
}
