import { expect, test } from '@jest/globals';
import { runProgram } from '../support/programs.js';

test('5,000 faulty calls each settle as the right Err, and leave nothing behind', async () => {
  expect(await runProgram('client/programs/fault-run')).toEqual({
    settled: 5000,
    wrong: [],
    rejections: 0,
    timers: 0,
    listeners: 0,
    busySockets: 0,
    sockets: 0,
  });
});

test('endless small pieces take little more heap than maxBodyBytes', async () => {
  const bounded = ['Decode', true];
  expect(await runProgram('client/programs/small-pieces')).toEqual({
    event: bounded,
    line: bounded,
    body: bounded,
  });
});

test('leaving a stream during the delay before it reconnects stops the timer', async () => {
  expect(await runProgram('client/programs/leave-stream')).toEqual({ waiting: 1, left: 0 });
});

test('an abort still hangs up after a garbage collection', async () => {
  expect(await runProgram('client/programs/garbage-collection')).toEqual({
    headers: 'Aborted',
    body: 'Aborted',
  });
});

test('Retry-After is UTC in all three date forms, whatever the time zone', async () => {
  expect(await runProgram('client/programs/retry-after')).toEqual({
    offset: -330,
    seconds: [90, 90, 90],
  });
});
