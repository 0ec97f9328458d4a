import { expect, test } from '@jest/globals';
import { succeed } from './run.js';

/** Runs `code` as if it were the spec `name`, and returns what the environment says of it. */
function verdictOn(name: string, code: string) {
  const program = `
    import childProcess from 'node:child_process';
    import fs from 'node:fs';
    import path from 'node:path';
    import Environment from './spec/support/environment.js';
    const projectConfig = { testEnvironmentOptions: {}, globals: {} };
    const environment = new Environment({ projectConfig }, { testPath: path.resolve('${name}') });
    ${code};
    const unhandledErrors = [];
    environment.handleTestEvent({ name: 'run_finish' }, { unhandledErrors });
    process.stdout.write(unhandledErrors.join());`;
  return succeed('node', ['--input-type=module', '--eval', program]);
}

test.concurrent.each([
  ["childProcess.execFile('node', ['--version'])", 'starts a process'],
  ["childProcess.spawnSync('node', ['--version'])", 'starts a process'],
  ["fs.readFileSync('dist/index.js')", 'reads the build'],
])('a unit spec fails for %s', async (code, reason) => {
  expect(await verdictOn('spec/a.spec.ts', code)).toBe(
    `Error: This spec ${reason}, so its name must end in .integration.spec.ts.`,
  );
});
