export { ResultInterceptor } from './result-interceptor.js';
