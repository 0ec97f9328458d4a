import type { Excerpt, Flow } from '../../flow.js';
import { EVENTS_PATH, type Command, type ProgramState, type Update } from '../protocol.js';

/** What the page shows, and where the data comes from. */
export interface PageState {
  readonly mode: 'connecting' | 'live' | 'paused' | 'disconnected' | 'report';
  readonly flows: readonly Flow[];
  readonly excerpts: Readonly<Record<string, Excerpt>>;
  readonly server?: string;
  readonly program?: ProgramState | undefined;
}

export const CONNECTING: PageState = { mode: 'connecting', flows: [], excerpts: {} };

/** A saved report has no program, so the number comes from its newest flow. */
export function latestRun({ program, flows }: PageState): number {
  return program?.run ?? flows.at(-1)?.run ?? 1;
}

/** Receives the server's updates. If the server stops, the flows stay and the browser retries. */
export function connect(onChange: (state: PageState) => void): void {
  let state = CONNECTING;
  const events = new EventSource(EVENTS_PATH);
  events.addEventListener('message', ({ data }: MessageEvent<string>) => {
    // Cast: the server that sent this page wrote the message.
    const { server, program, isPaused, ids, changed, excerpts } = JSON.parse(data) as Update;
    const before = server === state.server ? state : CONNECTING;
    const known = new Map([...before.flows, ...changed].map((flow) => [flow.id, flow]));
    state = {
      mode: isPaused ? 'paused' : 'live',
      flows: ids.flatMap((id) => known.get(id) ?? []),
      excerpts: { ...before.excerpts, ...excerpts },
      server,
      program,
    };
    onChange(state);
  });
  events.addEventListener('error', () => {
    onChange({ ...state, mode: 'disconnected' });
  });
}

export function send(command: Command): void {
  fetch(`/${command}`, { method: 'POST' }).catch(() => {
    // The event stream has failed too, so the page already shows that it is disconnected.
  });
}
