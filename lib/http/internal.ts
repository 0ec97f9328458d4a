// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { prepareFailure } from './adapters/send.js';
export { publicValue } from './mapping/sendable.js';
