import { defineBuiltIn } from '../../faults/built-in/define-built-in.js';

/** No whole response arrived: the connection could not be made, or broke. */
export class NetworkError extends /* @__PURE__ */ defineBuiltIn('Network', 'upstream') {}
