export type { MockAnswer, MockCall, MockFetch, MockReply, MockRoutes } from './mock-fetch-types.js';
export { mockFetch } from './mock-fetch.js';
