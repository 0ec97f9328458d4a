// `twotrack/nest`: Results from NestJS controllers.
export { ResultInterceptor } from './result-interceptor.js';
