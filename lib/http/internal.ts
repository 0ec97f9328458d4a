// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { prepareFailure } from './adapters/send.js';
export { publicValue, sendable } from './mapping/sendable.js';
export { FastifyExchange } from './adapters/fastify-exchange.js';
export { bindProfile, mergeOptions } from './options.js';
