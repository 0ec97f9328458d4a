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
export type { RecordingOptions, TextOptions } from './recorder/options.js';
export { startRecording, type Recorder } from './recorder/recorder.js';
