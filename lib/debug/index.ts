export type {
  Flow,
  FlowStatus,
  Outcome,
  Recording,
  Snapshot,
  SourceLocation,
  Step,
  Track,
} from './flow.js';
export { traceToOpenTelemetry, type OpenTelemetryTracer } from './open-telemetry.js';
export type { RecordingOptions, TextOptions } from './recorder/options.js';
export { startRecording, type Recorder } from './recorder/recorder.js';
export type { LivePage, ServeOptions } from './viewer/live-page.js';
