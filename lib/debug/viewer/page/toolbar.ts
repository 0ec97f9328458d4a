import { send, type Feed } from './connection.js';
import { button, html, setText, span } from './dom.js';
import { exportHtml, exportJson } from './export.js';
import { logo } from './icons.js';

const MODE_NAMES: Record<Feed['mode'], string> = {
  connecting: 'Connecting',
  live: 'Live',
  paused: 'Paused',
  disconnected: 'Disconnected',
  report: 'Saved report',
};

/** Tells whether the page is live, and has the buttons that act on the whole recording. */
export class Toolbar {
  private feed: Feed = { mode: 'connecting', flows: [] };
  private readonly mode = html('span', { role: 'status' });
  private readonly pause = button({}, () => {
    send(this.feed.mode === 'paused' ? 'resume' : 'pause');
  });
  private readonly clear = button({}, send.bind(undefined, 'clear'), 'Clear');
  readonly element = html(
    'header',
    { class: 'toolbar' },
    html('h1', {}, logo(), 'twotrack'),
    this.mode,
    span(
      'actions',
      this.pause,
      this.clear,
      this.exporter('Export JSON', exportJson),
      this.exporter('Export HTML', exportHtml),
    ),
  );

  show(feed: Feed): void {
    const { mode } = (this.feed = feed);
    this.mode.className = `mode ${mode}`;
    setText(this.mode, MODE_NAMES[mode]);
    setText(this.pause, mode === 'paused' ? 'Resume' : 'Pause');
    for (const control of [this.pause, this.clear]) {
      control.hidden = mode === 'report';
      control.disabled = mode !== 'live' && mode !== 'paused';
    }
  }

  private exporter(label: string, save: typeof exportJson): HTMLElement {
    const onClick = (): void => {
      save({ version: 1, flows: this.feed.flows });
    };
    return button({}, onClick, label);
  }
}
