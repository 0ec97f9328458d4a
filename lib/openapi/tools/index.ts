export { describeTools } from './describe-tools.js';
export { emitServer } from './emit-server.js';
