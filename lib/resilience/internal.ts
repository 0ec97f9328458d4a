// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { createBackoff } from './backoff.js';
export { checkRange } from './check-option.js';
export { interruptible } from './interruptible.js';
export { BAD_REDIRECT, isPermanentNetworkFailure } from './transient.js';
