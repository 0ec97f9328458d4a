// The long run: each property for FUZZ_SECONDS, from FUZZ_SEED or else a fresh seed.
import { randomInt } from 'node:crypto';
import base from '../../jest.config.js';

process.env.FUZZ_SECONDS ??= '30';
process.env.FUZZ_SEED ??= String(randomInt(2 ** 31));
console.log(`To repeat this run: FUZZ_SEED=${process.env.FUZZ_SEED} npm run fuzz`);

/** @type {import('jest').Config} */
export default {
  ...base,
  rootDir: '../..',
  testMatch: ['<rootDir>/spec/fuzz/*.fuzz.ts'],
  testTimeout: Number(process.env.FUZZ_SECONDS) * 1000 + 60_000,
};
