import { batch, idLists, ids } from './orders.js';

/** The libraries that twotrack's targets are set against. */
export const peers = [
  'neverthrow',
  'true-myth',
  'better-result',
  'typescript-result',
  'effect',
  'p-map',
];

/** Every module in contenders/. The last three use no library, and are there for scale. */
export const contenders = ['twotrack', ...peers, 'plain-if', 'plain-then', 'try-catch'];

export interface Workload {
  readonly name: string;
  readonly title: string;
  /** How many operations one pass over the inputs makes. */
  readonly operations: number;
  /** The most that twotrack's time may be, over the fastest peer's, where there is a target. */
  readonly target?: number;
}

const operations = ids.length;

export const workloads: readonly Workload[] = [
  { name: 'chain', title: 'five-step sync chain', operations, target: 1.1 },
  { name: 'all', title: '`all` over 1,000', operations: idLists.length, target: 0.7 },
  { name: 'fn', title: 'three `yield*`, defined once', operations },
  { name: 'gen', title: 'three `yield*`, inline', operations, target: 1.25 },
  { name: 'async-chain', title: 'five-step async chain', operations },
  { name: 'async-fn', title: 'three async `yield*`', operations, target: 0.6 },
  {
    name: 'traverse',
    title: '1,000 async steps, eight at a time',
    operations: batch.length,
    target: 0.6,
  },
  {
    name: 'traverse-signal',
    title: 'the same, with a signal for each step',
    operations: batch.length,
  },
  {
    name: 'fault',
    title: 'create a fault without a stack, against an error with one',
    operations,
    target: 0.05,
  },
];

/** One of twotrack's workloads, set against the fastest of some peers at one of theirs. */
export interface Pairing {
  readonly title: string;
  readonly workload: string;
  readonly peerWorkload: string;
  readonly peers: readonly string[];
  /** The most that the ratio may be, where there is a target. */
  readonly target?: number;
}

/** Further ratios: against peers' usual code rather than their fastest, and against no library. */
export const asides: readonly Pairing[] = [
  { title: '`Result.fn`, against inline generators', workload: 'fn', peerWorkload: 'gen', peers },
  {
    title: 'async chain, against async Result types',
    workload: 'async-chain',
    peerWorkload: 'async-chain',
    peers: peers.filter((peer) => peer !== 'better-result'),
  },
  {
    title: 'async chain, against hand-written `await`s',
    workload: 'async-chain',
    peerWorkload: 'async-chain',
    peers: ['plain-if'],
  },
  {
    title: 'async chain, against a hand-written `then` chain',
    workload: 'async-chain',
    peerWorkload: 'async-chain',
    peers: ['plain-then'],
    target: 1.2,
  },
];
