import { describe } from '../../faults/internal.js';
import { recordingOf, type Flow, type Recording } from '../flow.js';
import { railwayText, type TextOptions } from '../terminal/railway.js';
import { observeFlows } from '../flows/tracer.js';
import { excerptsOf } from '../viewer/excerpts.js';
import type { LivePage, ServeOptions } from '../viewer/live-page.js';
import { reportHtml } from '../viewer/report.js';
import { FlowStore } from './flow-store.js';
import { settingsOf, type RecordingOptions } from './options.js';
import { Subscribers } from './subscribers.js';

/** What goes into a saved page. */
export interface HtmlOptions {
  /** Whether it holds the lines of source around each step; needs Node 20.16. */
  readonly source?: boolean | undefined;
}

/** Keeps the latest traced flows of the program. */
export interface Recorder {
  /** The flows as they stand now, oldest first. */
  readonly flows: readonly Flow[];
  /** Whether new flows are passed over. */
  readonly isPaused: boolean;
  /** Calls a listener with a flow whenever that changes, until the returned function is called. */
  subscribe(listener: (flow: Flow) => unknown): () => void;
  /** Passes over new flows; those under way are recorded to their end. */
  pause(): void;
  /** Records new flows again after `pause`. */
  resume(): void;
  /** Forgets every flow, also those under way. */
  clear(): void;
  /** Ends the recording for good; its flows stay readable. */
  stop(): void;
  /** The flows in a format that may be stored. */
  toJSON(): Recording;
  /** The flows drawn as railways, for a terminal. */
  toText(options?: TextOptions): string;
  /* eslint-disable @typescript-eslint/no-unnecessary-type-parameters --
     The first signature lets the method serve as a callback that is called with any argument. An
     implementation's parameter gets its type only if both have the same type parameters. */
  /** The flows as one HTML file, which loads nothing from outside. */
  toHtml<Ignored extends never>(...ignored: Ignored[]): string;
  /** The same file, which holds the source around each step if `source` is set. */
  toHtml<_Ignored extends never>(options?: HtmlOptions): string;
  /* eslint-enable */
  /** Serves a live page on 127.0.0.1, without keeping the process alive; needs Node. */
  serve(options?: ServeOptions): Promise<LivePage>;
}

/**
 * Records every traced chain and named generator that starts from now on.
 *
 * @example
 * ```ts
 * const recorder = startRecording();
 * Result.ok(order).trace('checkout').andThen(charge);
 * console.log(recorder.toText());
 * ```
 */
export function startRecording(options: RecordingOptions = {}): Recorder {
  const subscribers = new Subscribers();
  const store = new FlowStore(settingsOf(options), (record) => {
    subscribers.notify(record);
  });
  let isPaused = false;
  const stopObserving = observeFlows({
    // A listener that ran traced code would otherwise be told of that, without end.
    startFlow: (flow) => (isPaused || subscribers.isNotifying ? undefined : store.open(flow)),
  });
  const toJSON = (): Recording => recordingOf(store.flows());

  const recorder: Recorder = {
    get flows() {
      return store.flows();
    },
    get isPaused() {
      return isPaused;
    },
    subscribe(listener) {
      if (typeof listener !== 'function')
        throw new TypeError(`Expected a function to subscribe, got ${describe(listener)}`);
      return subscribers.add(listener);
    },
    pause() {
      isPaused = true;
    },
    resume() {
      isPaused = false;
    },
    clear() {
      store.clear();
    },
    stop() {
      stopObserving();
      store.detach();
      subscribers.clear();
    },
    toJSON,
    toText: (textOptions) => railwayText(toJSON(), textOptions),
    toHtml(htmlOptions) {
      const flows = store.flows();
      return reportHtml(recordingOf(flows, htmlOptions?.source ? excerptsOf(flows) : undefined));
    },
    async serve(serveOptions) {
      const { serve } = await import('../viewer/server.js');
      return serve(recorder, serveOptions);
    },
  };
  return recorder;
}
