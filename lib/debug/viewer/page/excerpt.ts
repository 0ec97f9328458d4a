import type { Excerpt, SourceLocation } from '../../flow.js';
import { html, span, type Child } from './dom.js';

const EDITED_NOTE = 'This file was edited after the program started, so its lines may have moved.';

/** Draws the lines around a place, and highlights the line of the place itself. */
export function excerptView({ start, lines, edited }: Excerpt, { line }: SourceLocation): Child[] {
  const rows = lines.map((text, index) =>
    span(start + index === line ? 'row here' : 'row', span('number', String(start + index)), text),
  );
  return [
    html('pre', { class: 'excerpt' }, ...rows),
    edited && html('p', { class: 'note' }, EDITED_NOTE),
  ];
}

/** Returns a link that opens the place in VS Code, unless the place is a URL. */
export function editorLink({ file, line }: SourceLocation): HTMLElement | undefined {
  if (!/^(\/|[A-Za-z]:[/\\])/.test(file)) return undefined;
  const path = file.replace(/^\//, '').split(/[/\\]/).map(encodeURIComponent).join('/');
  return html('span', {}, html('a', { href: `vscode://file/${path}:${line}` }, 'Open in editor'));
}
