// What Node prints when a fault ends the process.
import { expect, it } from '@jest/globals';
import { run } from '../support/run.js';

async function crashOf(body: string) {
  const program = `import { AsyncResult, NotFoundError, Result } from 'twotrack';
    const fault = new NotFoundError('No user');
    async function main() { ${body} }
    main();`;
  const { status, stderr } = await run('node', ['--input-type=module', '-e', program]);
  expect(status).toBe(1);
  return stderr;
}

it.each(['Result.err(fault).orThrow()', 'await AsyncResult.err(fault).orThrow()'])(
  '%s names the fault and the place',
  async (body) => {
    expect(await crashOf(body)).toMatch(/NotFoundError: No user\n(.+\n)*? +at (async )?main /);
  },
);

it.each([
  'throw fault',
  'void Promise.reject(fault)',
  'setTimeout(() => { throw fault; })',
  'throw fault.withMeta({ id: 1 })',
])('%s names the fault', async (body) => {
  expect(await crashOf(body)).toContain('NotFoundError: No user');
});
