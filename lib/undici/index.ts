export { undiciTransport, type UndiciDispatcher } from './transport.js';
