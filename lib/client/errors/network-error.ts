import { defineBuiltIn } from '../../faults/internal.js';

/** No whole response arrived: the connection could not be made, or broke. */
export class NetworkError extends /* @__PURE__ */ defineBuiltIn('Network', 'upstream') {}
