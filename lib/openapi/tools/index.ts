export { describeTools } from './describe-tools.js';
export { emitServer } from './emit-server.js';
export { servedFrom } from './served-from.js';
