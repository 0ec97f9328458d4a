// `twotrack/undici`: the client's transport on undici.
export { undiciTransport, type UndiciDispatcher } from './transport.js';
