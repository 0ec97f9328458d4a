// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { after, holdOperand, promiseOf, startAsync } from './async/promises.js';
export { applyRethrow, resolveLazy, unexpected, type Callback } from './callbacks.js';
export { abortedBy, Batch, type AsyncStep } from './combine/batch.js';
export { isForeignOutcome } from './foreign.js';
export type { AnyGenerator } from './generators/types.js';
export type { Implementation } from './implementation.js';
export { log } from './log.js';
export { isMaybe, maybe, none } from './maybe/variants.js';
export { asOutcome, lift, succeeded, type Outcome, type Outcomes } from './outcome.js';
export { mismatchError, refuseAsync, refuseForeign, refusePromise } from './refuse.js';
export { tryInternal, err, errWithoutTrail, isResult, ok } from './result/variants.js';
export { tracing, type Narrate, type Place, type Tracer } from './tracer.js';
export { recordedTrail, sentTrail, trailText, type Trails } from './trails.js';
