import { recordingOf } from '../../flow.js';
import { placesIn } from '../places.js';
import { CONNECTING, send, type PageState } from './connection.js';
import { button, html, setText, span } from './dom.js';
import { exportHtml, exportJson } from './export.js';
import { logo } from './icons.js';

const MODE_NAMES: Record<PageState['mode'] | 'down' | 'ended', string> = {
  connecting: 'Connecting',
  live: 'Live',
  paused: 'Paused',
  disconnected: 'Disconnected',
  down: 'Program is down',
  ended: 'Program ended',
  report: 'Saved report',
};

/** Shows whether the page is live, and has the buttons that act on the whole recording. */
export class Toolbar {
  private state = CONNECTING;
  private readonly mode = html('span', { role: 'status' });
  private readonly pause = button({}, () => {
    send(this.state.mode === 'paused' ? 'resume' : 'pause');
  });
  private readonly clear = button({}, send.bind(undefined, 'clear'), 'Clear');
  private readonly withSource = html('input', { type: 'checkbox' });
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
      html('label', { title: 'Source is not redacted' }, this.withSource, 'with source'),
    ),
  );

  show(state: PageState): void {
    const { mode, program } = (this.state = state);
    const shownMode = !program?.isDown ? mode : mode === 'disconnected' ? 'ended' : 'down';
    const run = program && program.run > 1 ? ` · run ${program.run}` : '';
    this.mode.className = `mode ${shownMode}`;
    setText(this.mode, MODE_NAMES[shownMode] + run);
    setText(this.pause, mode === 'paused' ? 'Resume' : 'Pause');
    for (const control of [this.pause, this.clear]) {
      control.hidden = mode === 'report';
      control.disabled = mode !== 'live' && mode !== 'paused';
    }
  }

  private exporter(label: string, save: typeof exportJson): HTMLElement {
    const onClick = (): void => {
      const { flows, excerpts } = this.state;
      // The page also holds the source of flows that have since been cleared.
      const places = placesIn(flows);
      const used = Object.entries(excerpts).filter(([key]) => places.has(key));
      save(recordingOf(flows, this.withSource.checked ? Object.fromEntries(used) : undefined));
    };
    return button({}, onClick, label);
  }
}
