import { beforeAll, describe, expect, it } from '@jest/globals';
import { runProgram } from '../support/programs.js';

describe('in a real process', () => {
  let printed: Record<string, unknown>;
  beforeAll(async () => {
    printed = await runProgram('core/programs/printing');
  });

  it('console.log shows the variant and its payload', () => {
    expect(printed.outcomes).toBe(
      "Ok { value: 1 } Err { error: 'no' } Some { value: Set(1) { 1 } } None {}",
    );
    expect(printed.faultInResult).toMatch(/^Err \{\s+error: \[NotFoundError: No pass\]/);
  });

  it('console.log shows a fault with its fields and cause, and nothing else', () => {
    expect(String(printed.fault).split('\n')).toEqual([
      '[UserBanned: No entry] {',
      "  code: 'UserBanned',",
      "  category: 'forbidden',",
      '  meta: { id: 7 },',
      "  cause: [NotFoundError: No pass] { code: 'NotFound', category: 'notFound' }",
      '}',
    ]);
  });

  it('console.log shows where an internal fault was made', () => {
    expect(printed.internalFault).toMatch(/^UnexpectedError: Oops\n +at .*printing\.ts/);
  });

  it('pino writes a fault as an error', () => {
    expect(printed.pinoFault).toMatchObject({
      msg: 'No entry',
      err: {
        type: 'UserBanned',
        message: 'No entry: No pass',
        stack: 'UserBanned: No entry\ncaused by: NotFoundError: No pass',
        code: 'UserBanned',
        category: 'forbidden',
        meta: { id: 7 },
      },
    });
  });

  it('pino writes a Result as its JSON', () => {
    expect(printed.pinoResult).toMatchObject({
      result: { err: { code: 'NotFound', message: 'No pass' } },
    });
  });

  it('both end on a circular cause', () => {
    expect(printed.circularFault).toContain('[Circular');
    expect(printed.pinoCircular).toMatchObject({ err: { code: 'NotFound' } });
  });
});
