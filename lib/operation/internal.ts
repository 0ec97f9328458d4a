// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { asOperationSource, errorsOf, isPlainResult, isOperationSource } from './arguments.js';
export { writeEnvelope } from './envelope.js';
export { errorsBehind } from './error-text.js';
export { mergeFields } from './fields.js';
