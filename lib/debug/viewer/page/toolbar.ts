import { recordingOf } from '../../flow.js';
import { send, type PageState } from './connection.js';
import { button, html, setText, span } from './dom.js';
import { excerptsOf } from './excerpt.js';
import { exportHtml, exportJson } from './export.js';
import { logo } from './icons.js';

const MODE_NAMES: Record<PageState['mode'], string> = {
  connecting: 'Connecting',
  live: 'Live',
  paused: 'Paused',
  disconnected: 'Disconnected',
  report: 'Saved report',
};

/** Tells whether the page is live, and has the buttons that act on the whole recording. */
export class Toolbar {
  private state: PageState = { mode: 'connecting', flows: [] };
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
      html('label', {}, this.withSource, 'with source'),
    ),
  );

  show(state: PageState): void {
    const { mode } = (this.state = state);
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
      const { flows } = this.state;
      if (this.withSource.checked)
        void excerptsOf(flows).then((excerpts) => {
          save(recordingOf(flows, excerpts));
        });
      else save(recordingOf(flows));
    };
    return button({}, onClick, label);
  }
}
