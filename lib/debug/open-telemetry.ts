import type { FlowStatus, SourceLocation } from './flow.js';
import { OpenSpans } from './open-spans.js';
import { contextWith, withSpan } from './open-telemetry-context.js';
import type { FlowObserver, FlowStart, StepEnd, StepStart } from './tracing/observer.js';
import { OPERATIONS, type Operation } from './tracing/operations.js';
import { observeFlows } from './tracing/tracer.js';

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
    end(time?: number): void;
  };
}

type Span = ReturnType<OpenTelemetryTracer['startSpan']>;

interface Failure {
  readonly code: string;
  readonly message: string | undefined;
}

/** `SpanStatusCode.ERROR`. */
const ERROR = 2;

const MAX_MESSAGE_LENGTH = 1000;

/**
 * Turns flows and their steps into spans, until the returned function is called, which also ends
 * the spans that are still open.
 *
 * @example
 * ```ts
 * const stop = traceToOpenTelemetry(trace.getTracer('orders'));
 * ```
 */
export function traceToOpenTelemetry(tracer: OpenTelemetryTracer): () => void {
  // What observers throw is dropped, so this mistake would go unseen. Cast: callers may be untyped.
  if (typeof (tracer as Partial<OpenTelemetryTracer> | undefined)?.startSpan !== 'function')
    throw new TypeError("traceToOpenTelemetry takes a tracer, such as trace.getTracer('app')");

  const spans = new OpenSpans();
  const stop = observeFlows({ startFlow: (flow) => observeFlow(tracer, spans, flow) });
  return () => {
    stop();
    spans.stop();
  };
}

function observeFlow(tracer: OpenTelemetryTracer, spans: OpenSpans, flow: FlowStart): FlowObserver {
  // The SDK dates spans by the wall clock, from which the tracer's steady one drifts.
  const startTime = Date.now();
  const dated = (time: number): number => startTime + (time - flow.start);
  const span = tracer.startSpan(flow.name, { startTime, attributes: placeOf(flow.source) });
  let status: FlowStatus = 'active';
  let failure: Failure | undefined;
  let latest = flow.start;

  spans.add(span, () => {
    span.setAttribute('twotrack.status', status);
    if (status === 'failed' && failure) markFailed(span, failure);
    span.end(status === 'active' ? Date.now() : dated(latest));
  });

  return {
    within: (work) => withSpan(span, work),

    origin(end) {
      failure = failureOf(end) ?? failure;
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
          const own = consumes(step, end) ? undefined : failureOf(end);
          failure = own ?? failure;
          if (!spans.has(child)) return;
          child.setAttribute('twotrack.track', end.track);
          if (end.handled) child.setAttribute('twotrack.handled', true);
          if (own) markFailed(child, own);
          endTime = dated(end.end);
          spans.end(child);
        },
      };
    },
  };
}

function placeOf(source: SourceLocation | undefined): Record<string, string | number> {
  return source ? { 'code.file.path': source.file, 'code.line.number': source.line } : {};
}

/** `match` and its kin end on the failure track without failing, unlike an `orElse` that fails again. */
function consumes({ operation }: StepStart, { handled }: StepEnd): boolean {
  const operations: Partial<Record<string, Operation>> = OPERATIONS;
  return handled && operations[operation]?.leaves === true;
}

function markFailed(span: Span, { code, message }: Failure): void {
  span.setAttribute('error.type', code);
  span.setStatus({
    code: ERROR,
    ...(message && { message: message.slice(0, MAX_MESSAGE_LENGTH) }),
  });
}

function failureOf({ track, payload }: StepEnd): Failure | undefined {
  if (track !== 'err' && track !== 'threw') return undefined;
  // Backends group by `error.type`, so a sentence is not one. `_OTHER` is the conventions' fallback.
  if (typeof payload === 'string')
    return { code: /^[\w.-]{1,64}$/.test(payload) ? payload : '_OTHER', message: payload };
  try {
    const name = payload instanceof Error ? textIn(payload, 'name') : undefined;
    return {
      code: textIn(payload, 'code') ?? name ?? '_OTHER',
      message: textIn(payload, 'message'),
    };
  } catch {
    // It is a proxy that refuses to be read.
    return { code: '_OTHER', message: undefined };
  }
}

/** Reads a field, own or inherited, without calling a getter. */
function textIn(value: unknown, key: string): string | undefined {
  for (let at = value; typeof at === 'object' && at !== null; at = Reflect.getPrototypeOf(at)) {
    const field = Reflect.getOwnPropertyDescriptor(at, key);
    if (field) return typeof field.value === 'string' ? field.value : undefined;
  }
  return undefined;
}
