// `twotrack/debug`: trails, the flow recorder, its viewers and OpenTelemetry.
export type {
  Excerpt,
  Flow,
  FlowStatus,
  Recording,
  Snapshot,
  SourceLocation,
  Step,
  StepOutcome,
  Track,
} from './flow.js';
export {
  traceToOpenTelemetry,
  type OpenTelemetryOptions,
  type OpenTelemetryTracer,
} from './open-telemetry/spans.js';
export type { RecordingOptions } from './recorder/options.js';
export { startRecording, type HtmlOptions, type Recorder } from './recorder/recorder.js';
export type { TextOptions } from './terminal/railway.js';
export { recordTrails, trailOf } from './trails/record-trails.js';
export type { LivePage, ServeOptions } from './viewer/live-page.js';
