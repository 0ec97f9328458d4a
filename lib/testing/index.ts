export type { MockAnswer, MockCall, MockFetch, MockReply, MockRoutes } from './mock-fetch-types.js';
export { mockFetch } from './mock-fetch.js';
export { assertErr, assertOk } from './assertions.js';
export type { ResultMatchers } from './matcher-types.js';
export { matchers } from './matchers.js';
