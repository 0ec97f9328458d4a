// `twotrack/nest`: Results from NestJS controllers, message handlers and resolvers.
export { ResultInterceptor } from './result-interceptor.js';
