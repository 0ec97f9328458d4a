import { afterEach } from '@jest/globals';
import { Result } from 'twotrack';
import { startRecording, type Recorder, type RecordingOptions } from 'twotrack/debug';

const started: Recorder[] = [];

afterEach(() => {
  for (const recorder of started.splice(0)) recorder.stop();
});

/** A recorder that stops with the test. */
export function record(options?: RecordingOptions) {
  const recorder = startRecording(options);
  started.push(recorder);
  return recorder;
}

export function recorded(value: unknown, options?: RecordingOptions) {
  const recorder = record(options);
  Result.ok(value).trace('value');
  recorder.stop();
  return recorder.flows[0]?.origin?.snapshot;
}

export const namesIn = ({ flows }: Recorder) => flows.map(({ name }) => name);
