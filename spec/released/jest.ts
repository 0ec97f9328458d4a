import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Config } from 'jest';
import type { Failure } from './corrections.js';
import { node } from './node.js';

/** The part of `jest --json` that is read here. */
interface Report {
  success: boolean;
  numPassedTests: number;
  testResults: {
    name: string;
    status: string;
    message: string;
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
  }[];
}

const config: Config = {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testTimeout: 120_000,
  maxWorkers: '100%',
};

/** Runs specs of a checkout. */
export async function runSpecs(
  folder: string,
  specs: readonly string[],
): Promise<{ passed: number; failures: Failure[] }> {
  if (specs.length === 0) return { passed: 0, failures: [] };
  const output = path.join(folder, 'report.json');
  const { stderr } = await node(
    [
      ...['--max-semi-space-size=64', '--experimental-vm-modules', 'node_modules/jest/bin/jest.js'],
      ...['--config', JSON.stringify(config), '--json', '--outputFile', output],
      ...['--ci', '--forceExit', '--runTestsByPath', ...specs],
    ],
    folder,
  );
  if (!existsSync(output)) throw new Error(`Jest ended without a report:\n${stderr}`);
  const report = JSON.parse(readFileSync(output, 'utf8')) as Report;

  const failures = report.testResults.flatMap((spec): Failure[] => {
    const file = path.relative(path.dirname(folder), spec.name).replaceAll(path.sep, '/');
    const tests = spec.assertionResults
      .filter(({ status }) => status === 'failed')
      .map((test) => ({ file, place: test.fullName, message: test.failureMessages.join('\n') }));
    return spec.status === 'failed' && tests.length === 0
      ? [{ file, message: spec.message }]
      : tests;
  });
  if (report.testResults.length < specs.length || (!report.success && failures.length === 0)) {
    throw new Error(`Jest did not finish its run:\n${stderr}`);
  }
  return { passed: report.numPassedTests, failures };
}
