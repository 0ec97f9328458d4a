// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { categoryOfStatus } from './endpoints/faults.js';
export { DEFINITIONS } from './endpoints/has-type.js';
export { serverOf } from './endpoints/server.js';
export type { Reading } from './endpoints/types.js';
export { decodeText, type HeadAwareDecoder } from './response/decode.js';
export type { Attempt } from './attempt.js';
export { encodeForm } from './request/multipart.js';
export { Upload } from './request/upload.js';
export { badEncoding, codingsOf, unsupportedEncoding } from './transport/content-encoding.js';
export type { Incoming, Outgoing, Payload, Send } from './transport/seam.js';
