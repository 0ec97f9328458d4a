import { describe } from '../../faults/internal.js';
import type { FlowStatus, SourceLocation } from '../flow.js';
import { cut, MAX_NAME_LENGTH } from '../snapshot/cut.js';
import { redactionOf, type Redaction } from '../snapshot/redaction.js';
import type { FlowObserver, FlowStart, StepEnd } from '../flows/observer.js';
import { leaves } from '../flows/operations.js';
import { observeFlows } from '../flows/tracer.js';
import { contextWith, withSpan } from './active-span.js';
import { failureOf, type Failure } from './failure.js';
import { OpenSpans } from './open-spans.js';

/** The part of OpenTelemetry's `Tracer` that is used, so that these types need no package. */
export interface OpenTelemetryTracer {
  /** Starts a span under the one in `context`, or under the active span. */
  startSpan(
    name: string,
    options?: { startTime?: unknown; attributes?: unknown },
    context?: unknown,
  ): {
    setAttribute(key: string, value: string | boolean): unknown;
    setStatus(status: { code: number; message?: string }): unknown;
    addEvent?(name: string, attributes?: Readonly<Record<string, string>>, time?: number): unknown;
    end(time?: number): void;
  };
}

/** What is hidden from spans. */
export interface OpenTelemetryOptions {
  /** Keys to hide in names and messages besides the usual secrets, or `false` to hide nothing. */
  readonly redact?: readonly (string | RegExp)[] | false | undefined;
}

type Span = ReturnType<OpenTelemetryTracer['startSpan']>;

/** `SpanStatusCode.ERROR`. */
const ERROR = 2;

/**
 * Turns flows and their steps into spans, until the returned function is called, which also ends
 * the spans that are still open.
 *
 * @example
 * ```ts
 * const stop = traceToOpenTelemetry(trace.getTracer('orders'));
 * ```
 */
export function traceToOpenTelemetry(
  tracer: OpenTelemetryTracer,
  options: OpenTelemetryOptions = {},
): () => void {
  // What observers throw is dropped, so this mistake would go unseen. Cast: callers may be untyped.
  if (typeof (tracer as Partial<OpenTelemetryTracer> | undefined)?.startSpan !== 'function')
    throw new TypeError(
      `Expected a tracer, such as trace.getTracer('app'), got ${describe(tracer)}`,
    );

  const redaction = redactionOf(options.redact);
  const spans = new OpenSpans();
  const stop = observeFlows({ startFlow: (flow) => observeFlow(flow, tracer, spans, redaction) });
  return () => {
    stop();
    spans.stop();
  };
}

function observeFlow(
  flow: FlowStart,
  tracer: OpenTelemetryTracer,
  spans: OpenSpans,
  redaction: Redaction,
): FlowObserver {
  // The SDK dates spans by the wall clock, from which the tracer's steady one drifts.
  const startTime = Date.now();
  const dated = (time: number): number => startTime + (time - flow.start);
  const name = cut(flow.name, MAX_NAME_LENGTH, redaction.inText);
  const span = tracer.startSpan(name, { startTime, attributes: placeOf(flow.source) });
  let status: FlowStatus = 'active';
  let failure: Failure | undefined;
  let latest = flow.start;

  // An exception is recorded once, where it first shows. Only a weak set knows it, since payloads are not kept.
  const recorded = new WeakSet();
  const recordException = (on: Span, { exception }: Failure, { payload, end }: StepEnd): void => {
    const key = typeof payload === 'object' && payload !== null ? payload : {};
    if (exception && !recorded.has(key)) on.addEvent?.('exception', exception, dated(end));
    recorded.add(key);
  };

  spans.add(span, () => {
    span.setAttribute('twotrack.status', status);
    if (status === 'failed' && failure) markFailed(span, failure);
    span.end(status === 'active' ? Date.now() : dated(latest));
  });

  return {
    within: (work) => withSpan(span, work),

    origin(end) {
      failure = failureOf(end, redaction) ?? failure;
      if (failure) recordException(span, failure, end);
    },

    update(next, time) {
      status = next;
      latest = time;
      spans.setIdle(span, status !== 'active');
    },

    startStep(step) {
      if (spans.isStopped) return { end: () => undefined };
      const child = tracer.startSpan(
        step.callback === undefined ? step.operation : `${step.operation} ${step.callback}`,
        {
          startTime: dated(step.start),
          attributes: { 'twotrack.operation': step.operation, ...placeOf(step.source) },
        },
        contextWith(span),
      );
      let endTime: number | undefined;
      spans.add(child, () => {
        child.end(endTime ?? Date.now());
      });
      return {
        within: (work) => withSpan(child, work),
        end(end) {
          // `match` and its kin end on the failure track without failing, unlike an `orElse` that fails again.
          const own = end.handled && leaves(step.operation) ? undefined : failureOf(end, redaction);
          failure = own ?? failure;
          if (!spans.has(child)) return;
          child.setAttribute('twotrack.track', end.track);
          if (end.handled) child.setAttribute('twotrack.handled', true);
          if (own) markFailed(child, own);
          endTime = dated(end.end);
          if (own) recordException(child, own, end);
          spans.end(child);
        },
      };
    },
  };
}

function placeOf(source: SourceLocation | undefined): Record<string, string | number> {
  return source ? { 'code.file.path': source.file, 'code.line.number': source.line } : {};
}

function markFailed(span: Span, { type, message }: Failure): void {
  span.setAttribute('error.type', type);
  span.setStatus({ code: ERROR, ...(message && { message }) });
}
