// Runs the code in its argument while trails are recorded.
import { runInThisContext } from 'node:vm';
import { AsyncResult, Result } from 'twotrack';
import { recordTrails } from 'twotrack/debug';

recordTrails();
Object.assign(globalThis, { AsyncResult, Result });
runInThisContext(process.argv[2]!, { filename: '/code.js' });
