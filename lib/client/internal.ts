// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { serverOf } from './endpoints/server.js';
export { decodeText } from './response/decode.js';
