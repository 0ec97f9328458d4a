import type { Recording } from '../../flow.js';
import { embed, RECORDING_ID } from '../protocol.js';
import { html } from './dom.js';

export function exportJson(recording: Recording): void {
  download('twotrack-flows.json', 'application/json', JSON.stringify(recording, null, 2));
}

/** Saves a copy of this page with the recording in it, so the export needs no server. */
export function exportHtml(recording: Recording): void {
  // Cast: a clone has the type of its original.
  const head = document.head.cloneNode(true) as HTMLHeadElement;
  head.querySelector(`#${RECORDING_ID}`)?.replaceChildren(embed(recording));
  const page = `<!doctype html>\n<html lang="en">${head.outerHTML}<body></body></html>\n`;
  download('twotrack-flows.html', 'text/html', page);
}

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html('a', { href, download: name }).click();
  // Some browsers read the address only once the user has chosen a folder.
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
