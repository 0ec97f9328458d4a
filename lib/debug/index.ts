export type {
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
export { startRecording, type Recorder } from './recorder/recorder.js';
export type { TextOptions } from './terminal/railway.js';
export type { LivePage, ServeOptions } from './viewer/live-page.js';
