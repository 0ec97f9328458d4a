// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { prepareFailure } from './adapters/send.js';
export { publicValue, sendable } from './mapping/sendable.js';
export { FastifyExchange } from './adapters/fastify-exchange.js';
export { bindProfile, mergeOptions } from './options.js';
export { contractOf, withContract } from './adapters/fastify-contract.js';
export { readSymbol } from './adapters/fastify-serialiser.js';
export { responsesFor } from './contract/responses.js';
export { sampleOf, sendSample, type SentError } from './contract/sample.js';
