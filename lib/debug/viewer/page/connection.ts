import type { Flow } from '../../flow.js';
import { EVENTS_PATH, type Command, type Update } from '../protocol.js';

/** What the page shows, and where that comes from. */
export interface PageState {
  readonly mode: 'connecting' | 'live' | 'paused' | 'disconnected' | 'report';
  readonly flows: readonly Flow[];
}

/** Follows the server. When that goes, the flows stay, and the browser keeps trying. */
export function connect(onChange: (state: PageState) => void): void {
  let flows: readonly Flow[] = [];
  const events = new EventSource(EVENTS_PATH);
  events.addEventListener('message', ({ data }: MessageEvent<string>) => {
    // Cast: the server that sent this page wrote it.
    const { isPaused, ids, changed } = JSON.parse(data) as Update;
    const known = new Map([...flows, ...changed].map((flow) => [flow.id, flow]));
    flows = ids.flatMap((id) => known.get(id) ?? []);
    onChange({ mode: isPaused ? 'paused' : 'live', flows });
  });
  events.addEventListener('error', () => {
    onChange({ mode: 'disconnected', flows });
  });
}

export function send(command: Command): void {
  fetch(`/${command}`, { method: 'POST' }).catch(() => {
    // The event stream has failed too, and the page says so.
  });
}
