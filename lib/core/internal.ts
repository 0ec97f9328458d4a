// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { after, held, promiseOf, start } from './async/promises.js';
export { demand, refuseAsync, unexpected, type Callback } from './callbacks.js';
export { abortedBy } from './combine/traverse-async.js';
export type { AnyGenerator } from './generators/types.js';
export { log } from './log.js';
export { isMaybe, maybe, none } from './maybe/variants.js';
export { checked, lift, type Outcome, type Outcomes } from './outcome.js';
export { refusePromise } from './refuse-promise.js';
export { err, isResult, ok } from './result/variants.js';
export { tracing, type Tracer } from './tracer.js';
