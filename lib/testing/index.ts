// `twotrack/testing`: matchers, assertions and a mock fetch.
export { assertErr, assertOk } from './assertions.js';
export type { ResultMatchers } from './matcher-types.js';
export { matchers, type Matcher } from './matchers.js';
export type { MockAnswer, MockCall, MockFetch, MockReply, MockRoutes } from './mock-fetch-types.js';
export { mockFetch } from './mock-fetch.js';
