import { AsyncResult } from '../core/index.js';
import { describe } from '../faults/internal.js';
import { SetupError } from './setup-error.js';

export type Peer = typeof import('@modelcontextprotocol/server') &
  typeof import('@modelcontextprotocol/server/stdio');

const PACKAGE = '@modelcontextprotocol/server';

/** Loads the optional peer. */
export function loadPeer(): AsyncResult<Peer, SetupError> {
  return AsyncResult.try(
    async () => ({
      ...(await import('@modelcontextprotocol/server')),
      ...(await import('@modelcontextprotocol/server/stdio')),
    }),
    (cause) => {
      const reason = describe(cause);
      const problem = new RegExp(`Cannot find \\w+ '${PACKAGE}'`).test(reason)
        ? 'is not installed'
        : `cannot be loaded (${reason})`;
      return new SetupError(`${PACKAGE} ${problem}. Run: npm install ${PACKAGE}@2`, { cause });
    },
  );
}
