import { Writable } from 'node:stream';
import { afterEach, expect, jest, test } from '@jest/globals';
import { Result } from 'twotrack';
import { startRecording } from 'twotrack/debug';
import { Feed } from '../../lib/debug/viewer/feed.js';

afterEach(() => {
  jest.useRealTimers();
});

test('nothing queues for a slow page: it skips to the latest state', () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'performance'] });
  const recorder = startRecording({ maxFlows: 1 });
  const writes: { text: string; finish: () => void }[] = [];
  const socket = new Writable({
    write: (chunk, _encoding, finish) => writes.push({ text: String(chunk), finish }),
  });
  new Feed(recorder, socket, 'server');

  for (let count = 1; count <= 20; count++) {
    Result.ok(count).trace(`flow ${count}`);
    jest.advanceTimersByTime(100);
  }
  recorder.stop();
  expect(socket.writableLength).toBe(writes[0]!.text.length);

  writes[0]!.finish();
  jest.advanceTimersByTime(100);
  expect(writes[1]!.text.match(/flow \d+/g)).toEqual(['flow 20']);

  writes[1]!.finish();
  jest.advanceTimersByTime(10_000);
  expect(writes).toHaveLength(2);
  expect(socket.destroyed).toBe(false);
});
