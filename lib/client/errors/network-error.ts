import { defineBuiltIn } from '../../faults/internal.js';

/** No complete response arrived, because the connection failed or was interrupted. */
export class NetworkError extends /* @__PURE__ */ defineBuiltIn('Network', 'upstream') {}
